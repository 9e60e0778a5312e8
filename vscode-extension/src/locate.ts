// Finds the command that starts lotus-ls: a setting, else PATH, else the bundled copy on some Python.

import { execFile } from "node:child_process";
import { lstatSync } from "node:fs";
import path from "node:path";

/** The bundle holds a build of tree-sitter for each of these, and loads on no other. */
export const PYTHON_VERSIONS = ["3.11", "3.12", "3.13", "3.14", "3.15"];

export type Command = readonly [executable: string, ...arguments: string[]];

export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
}

export interface Search extends Machine {
  /** The settings `lotus.server.path` and `lotus.server.python`. */
  chosen: { path: string; python: string };
  bundle: string;
  log(line: string): void;
}

export class NoPython extends Error {}

export class BadSetting extends Error {
  constructor(
    readonly setting: string,
    readonly value: string,
    reason: string,
  ) {
    super(reason);
  }
}

// Importing the C extensions also rules out a Python for another processor, or a free-threaded one.
const PROBE = `
import json, sys
sys.path.insert(0, sys.argv[1])
import tree_sitter, tree_sitter_grammars
print(json.dumps(sys.executable))`;

// Nothing is imported from the working folder, the environment or site-packages.
const ISOLATED = ["-I", "-S"];

export async function locate(search: Search): Promise<Command> {
  const { chosen, bundle } = search;
  const installed = async (command: Command): Promise<Command> => {
    await output([...command, "--version"], bundle);
    return command;
  };
  const bundled = async (python: Command): Promise<Command> => {
    const executable = JSON.parse(await output([...python, ...ISOLATED, "-c", PROBE, bundle], bundle));
    return [executable, ...ISOLATED, bundle];
  };
  const fromSetting = (key: keyof typeof chosen, attempt: typeof installed) => {
    const value = chosen[key];
    return attempt([onPath(value, search)[0] ?? value]).catch((error: Error) => {
      throw new BadSetting(`lotus.server.${key}`, value, error.message);
    });
  };

  if (chosen.path) return fromSetting("path", installed);
  const commands = onPath("lotus-ls", search).map((each): Command => [each]);
  const found =
    (await firstWorking(commands, installed, search.log)) ??
    (chosen.python
      ? await fromSetting("python", bundled)
      : await firstWorking(pythons(search), bundled, search.log));
  if (!found) throw new NoPython();
  return found;
}

export async function firstWorking(
  candidates: Command[],
  attempt: (candidate: Command) => Promise<Command>,
  log: (line: string) => void,
): Promise<Command | undefined> {
  for (const candidate of candidates) {
    try {
      return await attempt(candidate);
    } catch (error) {
      log(`${candidate.join(" ")}: ${(error as Error).message}`);
    }
  }
  return undefined;
}

/** Every Python worth trying: those on PATH, then the installers' usual places. */
export function pythons(machine: Machine, exists = isPresent): Command[] {
  const { platform, env } = machine;
  const newestFirst = PYTHON_VERSIONS.toReversed();
  const names = ["python3", "python", ...newestFirst.map((version) => `python${version}`)];
  const usual = newestFirst.flatMap((version) => {
    if (platform === "win32") {
      const homes = [env.LOCALAPPDATA && `${env.LOCALAPPDATA}\\Programs\\Python`, env.ProgramFiles];
      return homes.flatMap((home) => (home ? `${home}\\Python${version.replace(".", "")}\\python.exe` : []));
    }
    const folders = platform === "darwin" ? ["/opt/homebrew/bin", "/usr/local/bin"] : [];
    return folders.map((folder) => `${folder}/python${version}`);
  });
  const files = [...names.flatMap((name) => onPath(name, machine, exists)), ...usual.filter(exists)];
  const launchers = platform === "win32" ? onPath("py", machine, exists).slice(0, 1) : [];
  return [
    // On macOS that one is too old, and opens a dialog that offers to install Xcode's tools.
    ...files.flatMap((file): Command[] =>
      platform === "darwin" && file === "/usr/bin/python3" ? [] : [[file]],
    ),
    ...launchers.flatMap((launcher) => newestFirst.map((version): Command => [launcher, `-${version}`])),
  ];
}

/** Relative entries of PATH are left out: they would mean the student's folder. */
export function onPath(name: string, { platform, env }: Machine, exists = isPresent): string[] {
  const paths = platform === "win32" ? path.win32 : path.posix;
  if (paths.basename(name) !== name) return [];
  // Only an .exe starts on Windows without a shell.
  const file = platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  const folders = (env.PATH ?? "").split(paths.delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
  return [...new Set(folders)]
    .filter((folder) => paths.isAbsolute(folder))
    .map((folder) => paths.join(folder, file))
    .filter(exists);
}

function isPresent(file: string): boolean {
  try {
    // Not stat, which fails on the links that the Microsoft Store installs.
    return !lstatSync(file).isDirectory();
  } catch {
    return false;
  }
}

/** What a command prints. It fails with the last line of the command's complaint. */
export function output([executable, ...args]: Command, cwd?: string): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(executable, args, { cwd, timeout: 60_000, windowsHide: true }, (error, stdout, stderr) => {
      if (error) reject(new Error(stderr.trim().split("\n").at(-1) || String(error.code ?? error.signal)));
      else resolve(stdout);
    });
  });
}
