import {
  type Diagnostic,
  diagnose,
  diagnosticsOf,
  isError,
  type Problem,
  renderDiagnostic,
  withoutPasswords,
} from "@minigql/diagnostics/internal";
import { count, terminalMeasure } from "@minigql/display/internal";
import type { Sink } from "../console.js";
import { UsageFault } from "../faults.js";
import type { Program } from "../input/program.js";

type Subject = Program & { readonly dialect?: string };

/** Of each severity, for a person who has not asked for more. */
const MOST_SHOWN = 100;

/** These languages ask for the phase in each message. */
const NAMING_PHASES: readonly (string | undefined)[] = ["pg", "rpq"];

/** Everything that goes to standard error: at once as text, or at the end as one JSON object. */
export class Reporter {
  failed = false;
  private mostErrors?: number;
  private errorCount = 0;
  private readonly collected: Diagnostic[] = [];

  constructor(
    private readonly sink: Sink,
    private readonly asJson: boolean,
  ) {}

  limitErrors(most: number | undefined): void {
    this.mostErrors = most;
  }

  /** Lets the next statement of a prompt report as many errors as the first. */
  restartCount(): void {
    this.errorCount = 0;
  }

  /** Those that name no file are taken to be about the program. */
  async report(diagnostics: readonly Diagnostic[], program?: Subject): Promise<void> {
    this.failed ||= diagnostics.some(isError);
    const wanted = diagnostics
      .filter((diagnostic) => !isError(diagnostic) || this.errorCount++ < (this.mostErrors ?? Infinity))
      .map((diagnostic) => withoutPasswords({ ...diagnostic, file: diagnostic.file ?? program?.name }));
    if (this.asJson) for (const diagnostic of wanted) this.collected.push(diagnostic);
    else if (wanted.length > 0) await this.show(wanted, program);
  }

  warn(problems: readonly Problem[], file: string): Promise<void> {
    return this.report(problems.map((problem) => ({ ...diagnose("input", problem, undefined, "warning"), file })));
  }

  /** Reports the failure of a step, so that the work can go on or end quietly. A faulty call still throws. */
  async attempt<Result>(step: () => Promise<Result>, program?: Subject): Promise<Result | undefined> {
    try {
      return await step();
    } catch (thrown) {
      if (thrown instanceof UsageFault) throw thrown;
      await this.report(diagnosticsOf(thrown), program);
      return undefined;
    }
  }

  /** A remark for a person. JSON leaves it out. */
  async note(text: string): Promise<void> {
    if (!this.asJson) await this.sink.write(`${text}\n`);
  }

  async finish(): Promise<void> {
    if (this.collected.length > 0) await this.sink.write(`${JSON.stringify({ diagnostics: this.collected })}\n`);
  }

  private async show(diagnostics: readonly Diagnostic[], program?: Subject): Promise<void> {
    const measure = await terminalMeasure([program?.text ?? ""]);
    const namesPhase = NAMING_PHASES.includes(program?.dialect);
    const most = { error: this.mostErrors ?? MOST_SHOWN, warning: MOST_SHOWN };
    const seen = { error: 0, warning: 0 };
    const blocks = diagnostics
      .filter(({ severity }) => seen[severity]++ < most[severity])
      .map((diagnostic) => {
        const source = diagnostic.file === program?.name ? program?.text : undefined;
        return renderDiagnostic(diagnostic, { source, measure, color: this.sink.color, namesPhase });
      });
    for (const severity of ["error", "warning"] as const) {
      if (seen[severity] > most[severity])
        blocks.push(`and ${count(seen[severity] - most[severity], `more ${severity}`)}`);
    }
    await this.sink.write(`${blocks.join("\n\n")}\n`);
  }
}
