import box from 'virtual:freshfind/box';
import { useRouter } from 'vitepress';
import { h, onMounted, onUnmounted } from 'vue';
import { loadWidget, routeHits } from './box.js';
import './compact.css';
import './vitepress.css';

export default {
  setup() {
    const router = useRouter();
    /** @type {(() => void) | undefined} */
    let stopRouting;
    onMounted(() => {
      loadWidget(box.script);
      stopRouting = routeHits(box.script, (path) => router.go(path));
    });
    onUnmounted(() => stopRouting?.());
    return () =>
      h('div', { class: 'freshfind-vitepress' }, [
        h('freshfind-search', { class: 'freshfind-in-header', mode: 'dialog', ...box.attributes }),
      ]);
  },
};
