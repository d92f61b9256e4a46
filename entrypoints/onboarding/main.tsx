import { mount } from '../../src/ui/session';

// Imported up front, its TON libraries would join the script that all pages start from, and slow the popup.
void import('../../src/ui/onboarding').then(({ Onboarding }) => mount(<Onboarding />));
