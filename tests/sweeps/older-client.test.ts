import { describe } from 'vitest';
import { mainJobOn } from '../e2e/support/main-job';
import { useLoupe } from '../e2e/support/site';

const loupe = useLoupe();

describe('the main job on ui2', () => mainJobOn('ui2', loupe));
