import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { chapterName, lastSlide, slide } from '../../state/showing.ts';

/** The panels beside the picture. On a low screen they scroll to the step's line or ledger row. */
export function Side({ children }: { children: ComponentChildren }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const atEnd = chapterName.value === 'run' && slide.value === lastSlide.value;
  useEffect(() => {
    const side = element.current as HTMLDivElement;
    const current = [...side.querySelectorAll('[aria-current]')].at(-1);
    const bottom = current?.getBoundingClientRect().bottom ?? 0;
    const overflow = bottom + side.scrollTop + 40 - side.getBoundingClientRect().bottom;
    side.scrollTop = atEnd ? 0 : overflow;
  }, [slide.value, atEnd]);
  return (
    <div ref={element} class="side">
      {children}
    </div>
  );
}
