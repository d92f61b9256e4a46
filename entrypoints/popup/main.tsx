import { App } from '../../src/ui/app';
import { mount } from '../../src/ui/session';

mount(<App place="popup" />);
