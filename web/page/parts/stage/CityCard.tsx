import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { cityRadius, type Placement } from '../../picture/draw/placement.ts';
import { shortName } from '../../picture/replay/graph.ts';
import type { Scene } from '../../picture/replay/scene.ts';

const MAX_NEIGHBOURS = 12;
const MAX_NAME = 80;

interface CityCardProps {
  scene: Scene;
  placement: Placement;
  city: number;
}

/** Beside a city: its name, its cycle and its neighbours. */
export function CityCard({ scene, placement, city }: CityCardProps): JSX.Element {
  const { instance, graph } = scene.replay;
  const { cycleOf, cycles, names, impure } = scene.namedCover;
  const cycle = cycleOf[city];
  const neighbours = graph.neighbours(city).toSorted();
  const listed = Array.from(neighbours.subarray(0, MAX_NEIGHBOURS), (other) =>
    shortName(instance, other),
  );
  const [x, y] = placement.xy.subarray(2 * city);
  const side = `${x < placement.width / 2 ? 'east' : 'west'} ${y < placement.height / 2 ? 'south' : 'north'}`;
  const style = {
    left: `${x}px`,
    top: `${y}px`,
    '--clear': `${cityRadius(placement, city) + 4}px`,
  };
  return (
    <div class="city-anchor" style={style} data-testid="city-anchor">
      <div class={`city-card ${side}`} data-testid="city-card">
        <strong>{t('city.name', { name: shortName(instance, city, MAX_NAME) })}</strong>
        <p>
          {t(impure[cycle] ? 'city.impure' : 'city.pure', {
            name: names[cycle],
            size: cycles[cycle].length,
          })}
        </p>
        <p>
          {neighbours.length === 0
            ? t('city.alone')
            : t('city.neighbours', { count: neighbours.length, names: listed.join(', ') })}
          {neighbours.length > MAX_NEIGHBOURS && '…'}
        </p>
      </div>
    </div>
  );
}
