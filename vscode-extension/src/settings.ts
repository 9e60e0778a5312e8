import { homedir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";

export const settings = () => vscode.workspace.getConfiguration("lotus");

/** The part of the settings that lotus-ls itself reads. */
export function serverSettings(): Record<string, unknown> {
  return Object.fromEntries(["dialect", "locale", "severity"].map((key) => [key, settings().get(key)]));
}

export function messageLocale(): string {
  const locale = settings().get("locale", "auto");
  return locale === "auto" ? vscode.env.language : locale;
}

/** A bare name, or an absolute path. The manifest hides an untrusted workspace's values from this. */
export function executableSetting(key: "path" | "python"): string {
  const value = (settings().get<string>(`server.${key}`) ?? "").trim().replace(/^~(?=[\\/])/, homedir);
  if (path.basename(value) === value) return value;
  const workspace = vscode.workspace.isTrusted ? vscode.workspace.workspaceFolders?.[0] : undefined;
  return path.resolve(workspace?.uri.fsPath ?? homedir(), value);
}
