// Puts lotus-ls and its dependencies in dist/server, and makes this platform's .vsix.
//
//     npm run package [-- WHEEL]
//
// Without a wheel of lotus-ls, one is built from this checkout.

import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createVSIX } from "@vscode/vsce";
import { name, version } from "../package.json";
import { type Command, firstWorking, output, PYTHON_VERSIONS, pythons } from "../src/locate";
import { EXTENSION, REPOSITORY } from "./tree-sitter";

const BUNDLE = path.join(EXTENSION, "dist", "server");
const SOURCES = ["pyproject.toml", "setup.py", "README.md", "LICENSE", "interpreter", "server"];

type Pip = (...args: string[]) => void;

async function findPip(): Promise<Pip> {
  const probe = "import pip, sys; sys.exit(sys.version_info < (3, 11) and 'too old')";
  const usable = (python: Command) => output([...python, "-c", probe]).then(() => python);
  const python = await firstWorking(pythons(process), usable, () => {});
  if (!python) throw new Error("Packaging needs Python 3.11 or newer, with pip.");
  const [executable, ...start] = [...python, "-m", "pip", "--quiet", "--disable-pip-version-check"];
  return (...args) => void execFileSync(executable, [...start, ...args], { stdio: "inherit" });
}

/** Built in a copy, because setuptools would pack whatever an earlier build left in the checkout. */
function buildWheel(pip: Pip, scratch: string): string {
  const [source, wheels] = [path.join(scratch, "source"), path.join(scratch, "wheels")];
  const filter = (file: string) => !/(__pycache__|\.egg-info|\.so|\.pyd)$/.test(file);
  for (const each of [...SOURCES, "tree_sitter_grammars"]) {
    cpSync(path.join(REPOSITORY, each), path.join(source, each), { recursive: true, filter });
  }
  pip("wheel", "--no-deps", "--wheel-dir", wheels, source);
  return path.join(wheels, readdirSync(wheels).join());
}

function bundle(pip: Pip, wheel: string, scratch: string): void {
  const install = (python: string, target: string, ...what: string[]) => {
    const options = [
      "--no-compile",
      "--only-binary=:all:",
      "--no-warn-conflicts",
      "--root-user-action=ignore",
    ];
    pip("install", ...options, "--python-version", python, "--target", target, ...what);
  };
  const [oldest = "", ...newer] = PYTHON_VERSIONS;
  rmSync(BUNDLE, { recursive: true, force: true });
  install(oldest, BUNDLE, wheel);

  // tree-sitter is built for one Python at a time. Each build's file has its own name, so they fit in
  // one folder, and Python picks its own.
  const treeSitter = /tree_sitter-(\S+)\.dist-info/.exec(readdirSync(BUNDLE).join(" "))?.[1];
  for (const python of newer) {
    const target = path.join(scratch, python);
    install(python, target, `tree-sitter==${treeSitter}`);
    cpSync(path.join(target, "tree_sitter"), path.join(BUNDLE, "tree_sitter"), { recursive: true });
  }

  // These hold paths of the machine that builds.
  for (const each of ["bin", `lotus_ls-${version}.dist-info/direct_url.json`]) {
    rmSync(path.join(BUNDLE, each), { recursive: true });
  }
  copyFileSync(path.join(EXTENSION, "src", "launcher.py"), path.join(BUNDLE, "__main__.py"));
}

async function main(wheel: string | undefined): Promise<void> {
  const scratch = mkdtempSync(path.join(tmpdir(), "lotus-ls-"));
  try {
    const pip = await findPip();
    bundle(pip, wheel ? path.resolve(wheel) : buildWheel(pip, scratch), scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  copyFileSync(path.join(REPOSITORY, "LICENSE"), path.join(EXTENSION, "LICENSE"));
  await createVSIX({
    cwd: EXTENSION,
    packagePath: path.join(EXTENSION, `${name}-${version}.vsix`),
    target: `${process.platform}-${process.arch}`,
    dependencies: false,
    allowMissingRepository: true,
  });
}

main(process.argv[2]).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
