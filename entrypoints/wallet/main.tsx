import { App } from '../../src/ui/app';
import { mount, preloadStateFromSnapshot } from '../../src/ui/session';

mount(<App place="tab" />, preloadStateFromSnapshot());
