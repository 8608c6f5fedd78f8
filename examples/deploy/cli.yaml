# yaml-language-server: $schema=generated/cli.schema.json
name: deploy
edition: 2
bash: "3.2"
strict: true
dashValues: false
vendor: used
files: [templates/**]
version: 2.1.0
description: Keep the releases of a site in a folder, and switch between them
footer: Each environment has a folder under the root, where the link "current" points to the live release.
errorStatus: 2
dotenv: .deploy.env
external: deploy-
before: open_site

options:
  - names: [--root, -r]
    description: The folder that holds the environments
    value: dir
    type: dir
    env: DEPLOY_ROOT
    required: true
  - names: [--env, -e]
    description: Target
    value: name
    choices: [dev, staging, prod]
    default: dev
    env: DEPLOY_ENV
  - { names: [--config, -c], description: Read settings from this file, value: file, config: true, default: .deployrc }
  - { names: [--dry-run, -n], description: Say what would change and change nothing }
  - { names: [--yes, -y], description: Do not ask before changing prod, from: [cli] }
  - { names: [--verbose, -V], description: Say more, count: true, group: Output, conflicts: [--quiet] }
  - { names: [--quiet, -q], description: Print only errors, group: Output }

commands:
  - names: [start, up]
    description: Copy files into a new release
    details: >
      The files are copied beside the other releases, and the release gets its name only when all have arrived.
      So a copy that fails leaves the site as it was.
    options:
      - names: [--tag, -t]
        description: The name of the release; by default, the next free one of v1, v2 and so on
        value: tag
        pattern: ^[A-Za-z0-9][A-Za-z0-9._-]*$
        hint: a tag of letters, digits, dots, dashes and underscores
        defaultFrom: next_tag
      - { names: [--activate], description: Make it the live release, negatable: true, default: true }
    positionals:
      - { name: file, description: The files of the release, type: file, required: true, repeat: true, unique: true }
    examples:
      - deploy --root /srv/site start --tag v1 index.html
      - "deploy -r /srv/site -e prod up -t v2 --no-activate *.html # copy now, switch later"

  - names: [status]
    description: Show the live release
    default: true

  - names: [rollback]
    description: Go back to the release before the live one
    before: need_live_release

  - names: [exec]
    description: Run a program in the live release's folder
    before: need_live_release
    positionals:
      - { name: program, description: The program and its arguments, required: true, passthrough: true }
    examples:
      - deploy -r /srv/site exec ls -l

  - names: [mirror]
    description: Copy the live release to a server
    before: need_live_release
    requires: [{ names: [rsync], hint: Install it with your package manager. }]
    positionals:
      - { name: target, description: "Where to, as rsync names it", required: true }
      - { name: option, description: Options for rsync, forward: true }
    examples:
      - deploy -r /srv/site mirror web1:/var/www --bwlimit=500

  - names: [announce]
    description: Post the name of the live release to a webhook
    before: need_live_release
    requires: [curl]
    environment:
      - name: DEPLOY_WEBHOOK
        description: The address to post to
        pattern: ^https://[^[:space:]"\\]+$
        hint: an https address
        required: true
        secret: true
        prompt: Webhook address

  - names: [releases, r]
    description: Work with stored releases
    expose: true
    commands:
      - names: [list, ls]
        description: List them, the oldest first
        default: true
        options:
          - { names: [--long, -l], description: Show a table }
          - { names: [--json], description: Print the table as JSON, conflicts: [--long] }
      - names: [use]
        description: Make one of them live
        positionals:
          - { name: tag, description: The release, required: true, choicesFrom: list_tags, prompt: Which release? }
      - names: [prune]
        description: Remove old ones, but never the live one
        footer: To keep more by default, write "keep = 10" under [releases prune] in the config file.
        options:
          - names: [--keep, -k]
            description: How many of the newest to keep
            value: n
            type: int
            min: 1
            default: 3
