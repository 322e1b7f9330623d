import type { PlainKey } from '@/lib/messages';

export interface Guide {
  app: PlainKey;
  /** Where it runs. */
  platform: PlainKey;
  steps: PlainKey[];
}

export const TASK_APPS: Guide[] = [
  {
    app: 'Guides.reminders',
    platform: 'Guides.apple',
    steps: ['Guides.remindersAdd', 'Guides.signIn', 'Guides.remindersTurnOn'],
  },
  {
    app: 'Guides.tasks',
    platform: 'Guides.android',
    steps: ['Guides.tasksAdd', 'Guides.signIn', 'Guides.tasksRepeats'],
  },
  {
    app: 'Guides.davx',
    platform: 'Guides.android',
    steps: ['Guides.davxInstall', 'Guides.davxAdd', 'Guides.signIn', 'Guides.davxTurnOn'],
  },
  {
    app: 'Guides.thunderbird',
    platform: 'Guides.desktop',
    steps: ['Guides.thunderbirdAdd', 'Guides.thunderbirdSignIn', 'Guides.thunderbirdSubscribe'],
  },
];

export const CALENDAR_APPS: Guide[] = [
  {
    app: 'Guides.google',
    platform: 'Guides.web',
    steps: ['Guides.googleAdd', 'Guides.pasteReachable'],
  },
  {
    app: 'Guides.outlook',
    platform: 'Guides.web',
    steps: ['Guides.outlookAdd', 'Guides.pasteReachable'],
  },
  {
    app: 'Guides.appleCalendar',
    platform: 'Guides.apple',
    steps: ['Guides.appleCalendarAdd', 'Guides.paste'],
  },
];
