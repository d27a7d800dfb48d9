import freshfind from 'freshfind/astro';

export default {
  base: '/garden',
  devToolbar: { enabled: false },
  integrations: [freshfind()],
};
