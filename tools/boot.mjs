// Behind the root's npm scripts: installs the workspace when needed, then hands over to turbo.
// It runs before anything is installed, so it imports Node's own modules only.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const lockfile = readFileSync(join(root, "pnpm-lock.yaml"), "utf8");
const installedLockfile = join(root, "node_modules", ".installed-lock.yaml");

const BUNDLES = ["bundle:command", "bundle:library", "bundle:workbench", "bundle:language-server"];

const toolEnvironment = {
  ...process.env,
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
  // Part of turbo's cache key: test results and the command's code cache hold for one Node only.
  NODE_VERSION: process.version,
  // npm hands its flags down as variables. Those of `npm install -g`, `npm pack --dry-run` and `npm start -s`
  // are not meant for the installs made here.
  npm_config_global: "false",
  npm_config_location: "project",
  npm_config_dry_run: "false",
  npm_config_loglevel: "warn",
};

/**
 * Runs a tool in the root, and exits if it fails. A quiet tool is heard only then, and on stderr.
 * @param {string} tool
 * @param {string[]} args
 */
function run(tool, args, { quiet = false } = {}) {
  const result = spawnSync(tool, args, {
    cwd: root,
    env: toolEnvironment,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : ["ignore", "inherit", "inherit"],
    encoding: "utf8",
    maxBuffer: Number.POSITIVE_INFINITY,
    shell: process.platform === "win32",
  });
  if (result.status === 0) return;
  console.error(`${result.stdout ?? ""}${result.stderr ?? ""}`);
  console.error(result.error ? `Cannot run ${tool}: ${result.error.message}` : `Failed: ${tool} ${args.join(" ")}`);
  process.exit(result.status ?? 1);
}

/**
 * Runs a built program in the folder from which npm was called, and takes on its exit code.
 * @param {string} program
 * @param {string[]} args
 */
function handOver(program, args) {
  const { status } = spawnSync(process.execPath, [join(root, program), ...args], {
    cwd: process.env.INIT_CWD,
    stdio: "inherit",
  });
  process.exitCode = status ?? 1;
}

function install() {
  console.error("Installing the workspace's dependencies…");
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  run("npm", ["exec", "--yes", "--prefer-offline", "--", manifest.packageManager, "install", ...flags], {
    quiet: true,
  });
  writeFileSync(installedLockfile, lockfile);
}

function installIfStale() {
  if (!existsSync(installedLockfile) || readFileSync(installedLockfile, "utf8") !== lockfile) install();
}

/**
 * `npm install -g git+…` links the package to a temporary clone and then deletes the clone.
 * A real folder with the dependencies in it, in place of the link, lets that install finish properly.
 */
function repairGlobalGitInstall() {
  const target = join(process.env.npm_config_global_prefix ?? "", "lib", "node_modules", manifest.name);
  if (!root.includes("git-clone") || !existsSync(target) || realpathSync(target) !== root) return;
  unlinkSync(target);
  mkdirSync(target);
  const dependencies = Object.entries(manifest.dependencies).map((entry) => entry.join("@"));
  run("npm", ["install", "--prefix", target, "--no-save", ...dependencies], { quiet: true });
}

/** @type {Record<string, (args: string[]) => void>} */
const scripts = {
  start(args) {
    installIfStale();
    const bundles = ["bundle:command"];
    if (args.includes("ui")) bundles.push("bundle:workbench");
    if (args.includes("lsp")) bundles.push("bundle:language-server");
    run("turbo", ["run", ...bundles, "--output-logs=errors-only"], { quiet: true });
    handOver(manifest.bin.minigql, args);
  },

  build(args) {
    installIfStale();
    run("turbo", ["run", "build", ...BUNDLES, "--output-logs=errors-only", ...args]);
  },

  test(args) {
    installIfStale();
    // A run replayed from the cache would rewrite nothing.
    const force = process.env.UPDATE_FIXTURES ? ["--force"] : [];
    run("turbo", ["run", "test", "--continue=dependencies-successful", ...force, ...args]);
  },

  lint() {
    installIfStale();
    run("biome", ["check", "--error-on-warnings"]);
    // Building a package is running tsc on its source.
    run("turbo", ["run", "build", "--output-logs=errors-only"]);
    run("tsc", ["--project", "tools"]);
  },

  surface(args) {
    installIfStale();
    run("turbo", ["run", "build", "--output-logs=errors-only"], { quiet: true });
    handOver("tools/surface/compare.mjs", args);
  },

  bench(args) {
    installIfStale();
    run("turbo", ["run", "@minigql/bench#build", "bundle:library", "--output-logs=errors-only"], { quiet: true });
    handOver("apps/bench/dist/main.js", args);
  },

  vsix(args) {
    installIfStale();
    const tasks = ["@minigql/vscode#build", "bundle:language-server"];
    run("turbo", ["run", ...tasks, "--output-logs=errors-only"], { quiet: true });
    handOver("tools/bundle/extension.mjs", args);
  },

  /** npm runs this before it packs the product or installs it from git. */
  prepare() {
    // So does every `pnpm install`, including the one above.
    if (process.env.npm_config_user_agent?.startsWith("pnpm")) return;
    repairGlobalGitInstall();
    // npm may just have rearranged node_modules, so the last install proves nothing.
    install();
    run("turbo", ["run", ...BUNDLES, "--output-logs=errors-only"], { quiet: true });
  },
};

const [name, ...args] = process.argv.slice(2);
if (Object.hasOwn(scripts, name)) {
  scripts[name](args);
} else {
  console.error(`usage: node tools/boot.mjs ${Object.keys(scripts).join("|")}`);
  process.exitCode = 2;
}
