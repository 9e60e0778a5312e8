// The language server's life: finding it, starting it, and saying why that failed.

import * as vscode from "vscode";
import {
  ExecuteCommandRequest,
  LanguageClient,
  type MessageSignature,
  TextDocumentContentRequest,
} from "vscode-languageclient/node";
import { BadSetting, type Command, locate, NoPython, PYTHON_VERSIONS } from "./locate";
import { LANGUAGE_IDS } from "./programs";
import { executableSetting, serverSettings } from "./settings";

/** The server's own commands have no terminal and no debugger, so its code lenses get the extension's. */
const LENS_COMMANDS: Record<string, string> = {
  "lotus.run": "lotus.runFile",
  "lotus.debug": "lotus.debugFile",
};

/** A document as launch arguments. `source` is its text, where the file does not hold that. */
interface Program {
  program: string;
  language: string;
  dialect: string;
  source?: string;
  settings?: { severity: Record<string, string> };
}

/** A request that VS Code makes while the server is being restarted is nothing to tell the user about. */
class Client extends LanguageClient {
  override handleFailedRequest<T>(
    type: MessageSignature,
    token: vscode.CancellationToken | undefined,
    error: unknown,
    defaultValue: T,
    ...rest: [showNotification?: boolean, throwOnCancel?: boolean]
  ): T {
    if (!this.isRunning()) return defaultValue;
    return super.handleFailedRequest(type, token, error, defaultValue, ...rest);
  }
}

interface Running {
  command: Command;
  client: LanguageClient;
}

export class Server {
  readonly log = vscode.window.createOutputChannel("Lotus", { log: true });
  readonly settingsFiles = vscode.workspace.createFileSystemWatcher("**/lotus-ls.toml");
  private running: Promise<Running | undefined> = Promise.resolve(undefined);

  constructor(private readonly bundle: string) {}

  /** Restarts queue up, so there is never more than one server. */
  restart(): Promise<Running | undefined> {
    this.running = this.stop()
      .then(() => this.start())
      .catch((error: Error) => void this.explain(error));
    return this.running;
  }

  async stop(): Promise<void> {
    const running = await this.running;
    await running?.client.dispose().catch((error: Error) => this.log.warn(error.message));
  }

  /** The command that starts lotus-ls. Without one, the user has been told why. */
  async command(): Promise<Command | undefined> {
    return (await this.ready())?.command;
  }

  /** Only the server knows how the editor's dialect ranks against the file's comment and lotus-ls.toml. */
  async describe(document: vscode.TextDocument): Promise<Program | undefined> {
    const client = (await this.ready())?.client;
    return client?.sendRequest(ExecuteCommandRequest.type, {
      command: "lotus.debug",
      arguments: [client.code2ProtocolConverter.asUri(document.uri)],
    });
  }

  /** The address of a code's explanation, in the language and the locale of that program. */
  async explanationOf(program: string, code: string): Promise<vscode.Uri | undefined> {
    const client = (await this.ready())?.client;
    const answer: { uri: string } | undefined = await client?.sendRequest(ExecuteCommandRequest.type, {
      command: "lotus.explain",
      arguments: [program, code, { show: false }],
    });
    return answer && vscode.Uri.parse(answer.uri);
  }

  async textOf(page: vscode.Uri): Promise<string | undefined> {
    const client = (await this.ready())?.client;
    return (await client?.sendRequest(TextDocumentContentRequest.type, { uri: page.toString() }))?.text;
  }

  private async ready(): Promise<Running | undefined> {
    const running = await this.running;
    return running?.client.isRunning() ? running : this.restart();
  }

  private async start(): Promise<Running> {
    const command = await locate({
      platform: process.platform,
      env: process.env,
      chosen: { path: executableSetting("path"), python: executableSetting("python") },
      bundle: this.bundle,
      log: (line) => this.log.info(`Cannot use ${line}`),
    });
    this.log.info(`Starting ${command.join(" ")}`);
    const [executable, ...args] = command;
    const client = new Client(
      "lotus",
      "Lotus",
      { command: executable, args: [...args, "--stdio"], options: { cwd: this.bundle } },
      {
        documentSelector: LANGUAGE_IDS.map((language) => ({ language })),
        outputChannel: this.log,
        initializationOptions: serverSettings,
        synchronize: { configurationSection: "lotus", fileEvents: this.settingsFiles },
        middleware: {
          executeCommand: (name, given, next) => {
            if (name === "lotus.explain")
              return vscode.commands.executeCommand("lotus.showExplanation", ...given);
            const ours = LENS_COMMANDS[name];
            return ours ? vscode.commands.executeCommand(ours, given[0]) : next(name, given);
          },
        },
      },
    );
    await client.start();
    return { command, client };
  }

  private async explain(error: Error): Promise<void> {
    const { l10n } = vscode;
    const actions = new Map<string, () => unknown>();
    let text = l10n.t("The Lotus language server did not start: {0}", error.message);
    if (error instanceof NoPython) {
      text = l10n.t(
        "Lotus needs Python {0} to {1} (64-bit), and none was found. Install it from python.org, then choose Try Again.",
        ...PYTHON_VERSIONS.slice(0, 1),
        ...PYTHON_VERSIONS.slice(-1),
      );
      actions.set(l10n.t("Download Python"), () => {
        void vscode.env.openExternal(vscode.Uri.parse("https://www.python.org/downloads/"));
        // Shown again, so that Try Again is still there after the installation.
        return this.explain(error);
      });
    } else if (error instanceof BadSetting) {
      text = l10n.t(
        "The setting {0} names “{1}”, which does not work: {2}. Correct the setting, or clear it.",
        error.setting,
        error.value,
        error.message,
      );
      actions.set(l10n.t("Open Settings"), () =>
        vscode.commands.executeCommand("workbench.action.openSettings", error.setting),
      );
    }
    actions.set(l10n.t("Try Again"), () => this.restart());
    actions.set(l10n.t("Show Log"), () => this.log.show());
    this.log.error(text);
    const choice = await vscode.window.showErrorMessage(text, ...actions.keys());
    await actions.get(choice ?? "")?.();
  }
}
