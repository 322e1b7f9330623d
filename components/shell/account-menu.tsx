'use client';

import { ChevronsUpDown, Command, Keyboard, LogOut } from 'lucide';
import type { ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { ButtonLink } from '@/components/ui/button';
import { DESTINATIONS } from '@/components/ui/destinations';
import { ButtonForm } from '@/components/ui/form';
import type { ButtonAction } from '@/components/ui/form-state';
import { Icon } from '@/components/ui/icon';
import { Menu, MenuItem, MenuLink, MenuSeparator } from '@/components/ui/menu';
import { t } from '@/lib/messages';

interface Props {
  userName: string;
  admin: boolean;
  signOut: ButtonAction;
}

export function AccountMenu({ userName, admin, signOut }: Props): ReactNode {
  const trigger = (
    <>
      <Avatar name={userName} />
      <span className="sr-only">{t('Shell.accountPrefix')} </span>
      <bdi className="truncate font-medium">{userName}</bdi>
      <Icon shape={ChevronsUpDown} className="size-3.5 text-muted" />
    </>
  );
  return (
    <div className="flex items-center gap-1 border-t p-2.5">
      <Menu
        label={t('Shell.account')}
        trigger={trigger}
        align="start"
        className="nav-item min-h-9 min-w-0 pl-1.5 pointer-coarse:min-h-11"
      >
        {[DESTINATIONS.settings, DESTINATIONS.transfer, ...(admin ? [DESTINATIONS.admin] : [])].map(
          ({ href, title, icon }) => (
            <MenuLink key={href} href={href}>
              <Icon shape={icon} /> {t(title)}
            </MenuLink>
          ),
        )}
        <MenuItem data-opens="palette" className="md:hidden noscript:hidden">
          <Icon shape={Command} /> {t('Palette.title')}
        </MenuItem>
        <MenuItem data-opens="shortcuts" className="noscript:hidden pointer-coarse:hidden">
          <Icon shape={Keyboard} /> {t('Shortcuts.title')}
        </MenuItem>
        <MenuSeparator />
        <ButtonForm action={signOut} data-sign-out>
          <MenuItem type="submit">
            <Icon shape={LogOut} /> {t('SignOut.button')}
          </MenuItem>
        </ButtonForm>
      </Menu>
      <ButtonLink
        href="/settings"
        variant="ghost"
        aria-label={t('Places.settings')}
        title={t('Places.settings')}
        className="button-icon"
      >
        <Icon shape={DESTINATIONS.settings.icon} />
      </ButtonLink>
    </div>
  );
}
