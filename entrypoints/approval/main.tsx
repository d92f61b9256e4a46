import { ApprovalWindow, preloadQueue } from '../../src/ui/approval';
import { mount, preloadState } from '../../src/ui/session';

mount(<ApprovalWindow />, Promise.all([preloadQueue(), preloadState()]));
