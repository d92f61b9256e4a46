import { Onboarding } from '../../src/ui/onboarding';
import { mount } from '../../src/ui/session';

mount(<Onboarding />);
