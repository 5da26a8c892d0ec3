export const FileDialogs = (): null => null;
