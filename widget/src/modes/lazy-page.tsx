import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Box } from '../box/box.ts';
import { Dropdown } from './dropdown.tsx';

/** Page mode is loaded on need. If a deploy has taken its file from under a cached widget.js, a dropdown stands in. */
export function LazyPage({ box }: { box: Box }): VNode {
  const container = useRef<HTMLDivElement>(null);
  const [page, setPage] = useState<typeof import('../page/mount.tsx') | false>();
  useLayoutEffect(() => {
    import('../page/mount.tsx').then(setPage, (error) => {
      console.error('freshfind-search:', error);
      box.handle.query ||= new URLSearchParams(location.search).get('q') ?? '';
      setPage(false);
    });
  }, []);
  useLayoutEffect(() => {
    if (page) page.draw(container.current as HTMLElement, box);
  });
  useLayoutEffect(() => {
    const element = container.current as HTMLElement;
    if (page) return () => page.draw(element);
  }, [page]);
  return page === false ? <Dropdown box={box} /> : <div ref={container} class="lazy" />;
}
