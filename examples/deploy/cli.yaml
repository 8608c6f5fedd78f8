# yaml-language-server: $schema=generated/cli.schema.json
name: deploy
version: 2.0.0
description: Keep the releases of a site in a folder, and switch between them
footer: Each environment has a folder under the root, where the link "current" points to the live release.
errorStatus: 2

options:
  - names: [--root, -r]
    description: The folder that holds the environments
    value: dir
    type: dir
    env: DEPLOY_ROOT
    required: true
  - {
      names: [--env, -e],
      description: Target,
      value: name,
      choices: [dev, staging, prod],
      default: dev,
      env: DEPLOY_ENV,
    }
  - { names: [--config, -c], description: Read settings from this file, value: file, config: true, default: .deployrc }
  - { names: [--dry-run, -n], description: Say what would change and change nothing }
  - { names: [--verbose, -V], description: Say more, count: true, group: Output, conflicts: [--quiet] }
  - { names: [--quiet, -q], description: Print only errors, group: Output }

commands:
  - names: [start, up]
    description: Copy files into a new release
    options:
      - { names: [--tag, -t], description: The name of the release, value: tag, required: true, validate: check_tag }
      - { names: [--activate], description: Make it the live release, negatable: true, default: true }
    positionals:
      - { name: file, description: The files of the release, type: file, required: true, repeat: true }
    examples:
      - deploy --root /srv/site start --tag v1 index.html
      - "deploy -r /srv/site -e prod up -t v2 --no-activate *.html # copy now, switch later"

  - names: [status]
    description: Show the live release
    default: true

  - names: [exec]
    description: Run a program in the live release's folder
    positionals:
      - { name: program, description: The program and its arguments, required: true, passthrough: true }
    examples:
      - deploy -r /srv/site exec ls -l

  - names: [releases, r]
    description: Work with stored releases
    commands:
      - names: [list, ls]
        description: List them, the oldest first
        default: true
      - names: [use]
        description: Make one of them live
        positionals:
          - { name: tag, description: The release, required: true, validate: check_tag, complete: list_tags }
      - names: [prune]
        description: Remove old ones, but never the live one
        options:
          - {
              names: [--keep, -k],
              description: How many of the newest to keep,
              value: n,
              type: int,
              min: 1,
              default: 3,
            }
