import { Component, computed, signal } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { arcLength, svgPath } from 'wayline';

@Component({
  selector: 'app-plane',
  template: `
    <svg viewBox="0 0 400 200">
      <path [attr.d]="route" fill="none" stroke="grey" />
      <path d="M12 0-8 8V-8z" [attr.transform]="transform()" />
    </svg>
    <button (click)="speed.set(speed() ? 0 : 120)">Stop or go</button>
  `,
})
export class Plane {
  readonly route = 'M40 100C40-20 360-20 360 100S40 220 40 100Z';
  readonly speed = signal(120);

  readonly pose = toSignal(
    svgPath(this.route).pipe(
      arcLength({ speed: toObservable(this.speed), repeat: 'loop' }),
    ),
    { requireSync: true },
  );

  readonly transform = computed(() => {
    const { x, y, heading } = this.pose();
    return `translate(${x} ${y}) rotate(${(heading * 180) / Math.PI})`;
  });
}
