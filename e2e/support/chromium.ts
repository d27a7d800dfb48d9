import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../../scripts/lib/programs.js';

export function launchOptions(): LaunchOptions {
  return {
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  };
}
