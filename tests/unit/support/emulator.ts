export { startNodeEmulator } from '../../../build/node-emulator';
