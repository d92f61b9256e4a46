import { ApprovalWindow, preloadQueue } from '../../src/ui/approval';
import { mount } from '../../src/ui/session';

mount(<ApprovalWindow />, preloadQueue());
