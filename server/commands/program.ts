// Each action imports its own code, so that --help loads next to nothing.
import { Command, Option } from 'commander';
import { TOKEN_SCOPES } from '@/core/actor';
import { EXPORT_FORMATS } from '@/formats/export-names';
import { DATE_ORDERS, ENCODINGS, IMPORT_FORMATS } from '@/formats/names';
import { description, version } from '@/package.json';
import type { ExportOptions } from './export';
import type { ImportFlags } from './import';
import type { TokenOptions } from './token';

const USAGE_FAULT = 2;
const PASSWORD_HELP = '\nThe password is asked for on a terminal, and otherwise read from standard input.';
const USER = ['-u, --user <name>', 'whose account (needed when there is more than one)'] as const;

function oneOf(flags: string, help: string, table: object): Option {
  return new Option(flags, help).choices(Object.keys(table));
}

function addAccountCommands(root: Command): void {
  const user = root.command('user').description('add, list and remove accounts, and set passwords');
  user
    .command('add <name>')
    .description('make an account')
    .option('--admin', 'make it an admin, as the first account always is')
    .addHelpText('after', PASSWORD_HELP)
    .action(async (name: string, options: { admin?: true }) => (await import('./user')).add(name, options));
  user
    .command('list')
    .description('show every account')
    .option('--json', 'as JSON')
    .action(async (options: { json?: true }) => (await import('./user')).list(options));
  user
    .command('password <name>')
    .description("set an account's password, and end its sessions")
    .option('--reset-second-factor', 'also turn off two-step sign-in and remove its passkeys')
    .addHelpText('after', PASSWORD_HELP)
    .action(async (name: string, options: { resetSecondFactor?: true }) =>
      (await import('./user')).password(name, options),
    );
  user
    .command('remove <name>')
    .description('delete an account and the lists that it shares with nobody')
    .option('-y, --yes', 'do not ask first')
    .action(async (name: string, options: { yes?: true }) => (await import('./user')).remove(name, options));

  root
    .command('token')
    .description('make API tokens')
    .command('create')
    .description('print a new API token')
    .option(...USER)
    .option('--name <text>', 'what the settings page calls it', 'Command line')
    .addOption(
      new Option('--scope <scope>', 'what it may do: lists is enough for most apps and scripts')
        .choices(TOKEN_SCOPES)
        .default('write'),
    )
    .option('--checklist <id>', 'hold it to one list')
    .option('--expires <date>', 'when it stops working, such as 2030-12-31')
    .action(async (options: TokenOptions) => (await import('./token')).create(options));
}

function addFileCommands(root: Command): void {
  root
    .command('import <file>')
    .description('bring in lists from a file, or from standard input with -')
    .option(...USER)
    .addOption(oneOf('--format <format>', 'in place of a guess', IMPORT_FORMATS))
    .addOption(oneOf('--encoding <name>', 'in place of a guess', ENCODINGS))
    .addOption(oneOf('--date-order <order>', 'how to read 03/04/2030', DATE_ORDERS))
    .option('--checklist <id>', 'add the items to this list')
    .option('--dry-run', 'say what would be imported, and change nothing')
    .action(async (file: string, options: ImportFlags) => (await import('./import')).importFile(file, options));
  root
    .command('export [file]')
    .description("write an account's lists to a file, or to standard output")
    .option(...USER)
    .addOption(oneOf('--format <format>', "by default the file's, or else json", EXPORT_FORMATS))
    .option('--checklist <id>', 'only this list')
    .option('-f, --force', 'replace the file if there is one')
    .action(async (file: string | undefined, options: ExportOptions) =>
      (await import('./export')).exportFile(file, options),
    );
}

function addDatabaseCommands(root: Command): void {
  root
    .command('backup <file>')
    .description('copy the whole database to a file, even while serving')
    .option('-f, --force', 'replace the file if there is one')
    .action(async (file: string, options: { force?: true }) => (await import('./database')).backup(file, options));
  root
    .command('restore <file>')
    .description('put a backup into the database, of either kind')
    .option('-f, --force', 'replace a database that has accounts, keeping a copy of it')
    .action(async (file: string, options: { force?: true }) => (await import('./database')).restore(file, options));
  root
    .command('copy-database')
    .description('copy the whole instance to an empty SQLite or Postgres database')
    .requiredOption('--to <url>', 'file:PATH or postgres://…')
    .action(async (options: { to: string }) => (await import('./database')).copy(options));
}

export function program(): Command {
  const root = new Command('ticklist')
    .description(description)
    .version(version)
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : USAGE_FAULT))
    .addHelpText('after', '\nSettings, such as PORT, DATA_DIR and DATABASE_URL, come from the environment and .env.')
    .hook('preAction', async () => (await import('./terminal')).takeTerminal());
  // Declared for its help: main.ts starts the server without loading this file.
  root.command('serve').description('run the server (the default)');
  root
    .command('migrate')
    .description('create the database or bring it up to date, as serve does')
    .action(async () => (await import('./open')).migrateNow());
  addAccountCommands(root);
  addFileCommands(root);
  addDatabaseCommands(root);
  return root;
}
