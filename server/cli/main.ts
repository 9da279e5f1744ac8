#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option, type CommandOptions } from 'commander';
import { Failure } from '@server/failure';
import { VERSION } from '@server/version';
import { EXIT, type Exit } from './exit';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** Loads a command's code only when it is run, so that `check` does not wait for a database driver. */
function action(load: () => Promise<(...words: never[]) => Promise<Exit>>): (...words: unknown[]) => Promise<void> {
  return async (...words) => {
    process.exitCode = await (await load())(...(words as never[]));
  };
}

/** An option that a service's settings file can give too: --tls-cert is also EAS_STUDIO_TLS_CERT. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`EAS_STUDIO_${option.name().toUpperCase().replaceAll('-', '_')}`);
}

const data = setting('--data <dir>', "the studio's data folder (default: the user's own; DATABASE_URL replaces it)");
const json = new Option('--json', 'print one JSON object');
const planFile = new Option('--plan-file <file>', 'a plan file to use in place of the bundled plans');

const program = new Command('eas-studio')
  .description('Originate Emergency Alert System alerts, checked against the state plan.')
  .version(VERSION)
  .addHelpText('after', '\nExit codes: 0 success, 1 a verdict other than allowed or a broken log, 2 unusable input.')
  .exitOverride();

// A first word that is no option was meant for a command, and a mistyped one should be called that.
const namesNoCommand = process.argv[2]?.startsWith('-') ?? true;

function serverCommand(name: string, options?: CommandOptions): Command {
  const port = setting('--port <n>', 'the port to listen on').argParser(wholeNumber(0, 65535));
  return program
    .command(name, options)
    .addOption(port.default(8520))
    .addOption(setting('--host <address>', 'the address to listen on').default('127.0.0.1'))
    .addOption(data)
    .addOption(setting('--origin <url>', 'the https address that people open, beyond loopback'))
    .addOption(setting('--tls-cert <file>', 'a certificate, as PEM'))
    .addOption(setting('--tls-key <file>', "the certificate's key, as PEM"))
    .addOption(
      setting(
        '--proxy <addresses>',
        'the proxies whose X-Forwarded-For gives the address of a client, with commas between',
      ),
    );
}

serverCommand('serve', { isDefault: namesNoCommand })
  .description('run the studio')
  .addOption(new Option('--controlled').hideHelp())
  .action(action(async () => (await import('./serve')).serve));

serverCommand('start')
  .description('run the studio in the background, unless it is running, and print the address to open')
  .action(action(async () => (await import('./background')).start));

serverCommand('keep', { hidden: true }).action(action(async () => (await import('./keeper')).keep));

program
  .command('stop')
  .description('stop a studio that "start" started')
  .addOption(data)
  .action(action(async () => (await import('./background')).stop));

program
  .command('check <draft>')
  .description('check a draft file against its plan')
  .addOption(planFile)
  .addOption(json)
  .action(action(async () => (await import('./check')).checkCommand));

program
  .command('render <draft>')
  .description('write an allowed draft as a WAV file, for the bench. It holds real tones: never play it aloud')
  .option('--rate <hz>', 'the sample rate', wholeNumber(16_000, 96_000), 48_000)
  .requiredOption('--out <file>', 'the file to write')
  .addOption(planFile)
  .action(action(async () => (await import('./render')).renderCommand));

program
  .command('say <text...>')
  .description('print the words that the voice is given for a text, and what it has to guess at')
  .addOption(json)
  .action(action(async () => (await import('./say')).sayCommand));

program
  .command('decode <wav>')
  .description('list the alerts in a recording')
  .addOption(json)
  .action(action(async () => (await import('./decode')).decodeCommand));

program
  .command('cap <draft>')
  .description('print an allowed draft as CAP 1.2')
  .option(
    '--key <file>',
    'sign with this key and certificate, as PEM, or with --cog also as JKS or PKCS#12 (KEY_PASSPHRASE unlocks it)',
  )
  .option(
    '--cog <n>',
    'with --key: print the postCAP request for this IPAWS account. Nothing is posted',
    wholeNumber(1, 2 ** 31 - 1),
  )
  .option('--part <n>', 'which header to print, where there are several', wholeNumber(1, 99))
  .addOption(planFile)
  .action(action(async () => (await import('./cap')).capCommand));

program
  .command('translate <xml>')
  .description('derive the header and text that a station would air from a CAP alert')
  .addOption(json)
  .action(action(async () => (await import('./translate')).translateCommand));

program
  .command('places <query...>')
  .description('find a county, town, ZIP code or coordinates, as the composer does')
  .requiredOption('--state <code>', 'the state or territory, such as GA')
  .addOption(json)
  // A latitude in American Samoa begins with a minus sign.
  .allowUnknownOption()
  .action(action(async () => (await import('./places')).placesCommand));

program
  .command('verify-log')
  .description("name the log's first altered or missing entry")
  .option('--against <number:hash>', 'the newest entry of an earlier export, to notice a cut tail')
  .addOption(data)
  .addOption(json)
  .action(action(async () => (await import('./verify-log')).verifyLogCommand));

program
  .command('backup <file>')
  .description('copy the whole studio to a new file, while it runs')
  .addOption(data)
  .action(action(async () => (await import('./backup')).backup));

program
  .command('restore <file>')
  .description('bring a backup back, into an empty folder or database')
  .addOption(data)
  .action(action(async () => (await import('./backup')).restore));

program
  .command('upgrade')
  .description('with the studio stopped: back its data up as it is, then bring it up to this version')
  .addOption(data)
  .action(action(async () => (await import('./upgrade')).upgrade));

program
  .command('recover <username>')
  .description('give an account a new password, remove its authenticator, and enable it')
  .addOption(data)
  .action(action(async () => (await import('./recover')).recover));

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof Failure || error instanceof CommanderError)) throw error;
  const helped = error instanceof CommanderError && error.exitCode === 0;
  if (error instanceof Failure) console.error(error.message);
  if (!helped && process.argv.includes('--json')) console.log(JSON.stringify({ error: error.message }));
  process.exitCode = helped ? EXIT.success : EXIT.unreadable;
}
