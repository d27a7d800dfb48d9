import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/lib/programs.js';

export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
};
