import {
  afterNextRender,
  Component,
  DestroyRef,
  ElementRef,
  inject,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { arcLength, svgPath } from 'wayline';
import { moveElement } from 'wayline/dom';

@Component({
  selector: 'app-moon',
  template: '🌙',
  styles: ':host { position: absolute }',
})
export class Moon {
  constructor() {
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const destroyRef = inject(DestroyRef);

    afterNextRender(() => {
      svgPath('M40 100a160 70 0 0 1 320 0a160 70 0 0 1-320 0Z')
        .pipe(arcLength({ speed: 120, repeat: 'loop' }), takeUntilDestroyed(destroyRef))
        .subscribe(moveElement(host, { rotate: false }));
    });
  }
}
