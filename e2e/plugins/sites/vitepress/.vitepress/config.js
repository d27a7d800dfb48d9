import freshfind from 'freshfind/vitepress';

export default {
  title: 'Garden',
  base: '/garden/',
  locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'Français', lang: 'fr' } },
  vite: { plugins: [freshfind()] },
};
