import freshfind from 'freshfind/vite';

export default {
  base: '/garden/',
  plugins: [freshfind()],
  build: { rolldownOptions: { input: ['index.html', 'compost/index.html'] } },
};
