export const quietShellCheck = (text: string): string => text;
