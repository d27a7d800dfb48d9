import starlight from '@astrojs/starlight';
import freshfind from 'freshfind/starlight';

const locales = { root: { label: 'English', lang: 'en' }, fr: { label: 'Français', lang: 'fr' } };

export default {
  base: '/garden',
  devToolbar: { enabled: false },
  integrations: [starlight({ title: 'Garden', locales, plugins: [freshfind()] })],
};
