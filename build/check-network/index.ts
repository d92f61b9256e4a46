import { checkNetworkCommand } from './command';

process.exitCode = await checkNetworkCommand({
  args: process.argv.slice(2),
  env: process.env,
  fetch,
  print: console.log,
});
