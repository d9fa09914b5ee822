import type { Planet } from '@rookery/client';
import type { Output } from '../../data/queries.ts';
import { chance, pick } from '../chance.ts';

export type PlanetType = NonNullable<Planet['planet_type']>;
export type SunType = NonNullable<Output<'getSettings'>['sun_type']>;

export interface World {
  /** The globe's colours, from its lowest ground to its highest. */
  heights: [string, ...string[]];
  /** How much of it clouds hide, from 0 to 1. */
  clouds: number;
  /** Its atmosphere, and the light on its horizon. */
  air: string;
  soil: string;
  /** How high its hills are, from 0 to 1. */
  relief: number;
  growth: 'trees' | 'firs' | 'ripples' | 'embers' | 'cacti' | 'crystals' | 'craters';
}

function world(heights: string, rest: Omit<World, 'heights'>): World {
  return { heights: heights.split(' ') as World['heights'], ...rest };
}

export const WORLDS: Record<PlanetType, World> = {
  terran: world('#0d2a66 #12408f #1859ad #2a8ac4 #69a85a #3d8a48 #7d7a4c #e8edf0', {
    ...{ clouds: 0.5, air: '#7fc0ff', soil: '#1f5a4c', relief: 0.7, growth: 'trees' },
  }),
  ocean: world('#06245c #0a3577 #0d4a96 #1166b0 #1888c4 #35bcd0 #ecdca4 #4fa86a', {
    ...{ clouds: 0.45, air: '#5fdcf0', soil: '#124a7a', relief: 0.25, growth: 'ripples' },
  }),
  forest: world('#0c4650 #17707a #14532f #1b6b38 #2c8540 #4fa04a #86bb5a #c4d98a', {
    ...{ clouds: 0.35, air: '#9be8a8', soil: '#17492f', relief: 0.6, growth: 'firs' },
  }),
  lava: world('#fff0a0 #ffb02e #f0541c #5c1a18 #2b1418 #3a2024 #4d2c2c #6b4440', {
    ...{ clouds: 0, air: '#ff7a45', soil: '#42191f', relief: 1, growth: 'embers' },
  }),
  desert: world('#7a3d22 #a3572c #c4783c #dc9c54 #ebb970 #d48f4c #f2d08f #fae8bc', {
    ...{ clouds: 0.1, air: '#ffb877', soil: '#66402f', relief: 0.45, growth: 'cacti' },
  }),
  ice: world('#2c66a8 #4a90cc #7dbbe6 #b4dff5 #e6f5fc #c2e0f2 #f4fbff #ffffff', {
    ...{ clouds: 0.2, air: '#bfeaff', soil: '#33568a', relief: 0.95, growth: 'crystals' },
  }),
  tundra: world('#24485e #37687a #5c7566 #7d8768 #9a9478 #b9bcae #e2e8e6 #ffffff', {
    ...{ clouds: 0.35, air: '#b5e0d8', soil: '#3a4f55', relief: 0.75, growth: 'firs' },
  }),
  barren: world('#35333f #4a4756 #6b6776 #575362 #878291 #a09aa6 #8a8492 #cbc5cc', {
    ...{ clouds: 0, air: '#b0a6cc', soil: '#3d3a52', relief: 0.55, growth: 'craters' },
  }),
  gas_giant: world('#5a3580 #9a5a9e #e0989a #f7d9b8 #c9789a #f2b896 #fbeedc #a868a8', {
    ...{ clouds: 0, air: '#f5a8d0', soil: '#4d2f66', relief: 0.3, growth: 'ripples' },
  }),
};

export const SUNS: Record<SunType, string> = {
  yellow: '#ffc94d',
  orange: '#ff9440',
  red: '#ff5a47',
  white: '#e4eaff',
  blue: '#6fb0ff',
};

const TYPES = Object.keys(WORLDS) as [PlanetType, ...PlanetType[]];

export function typeOf({ name, planet_type }: Pick<Planet, 'name' | 'planet_type'>): PlanetType {
  return planet_type ?? pick(TYPES, chance(name)());
}
