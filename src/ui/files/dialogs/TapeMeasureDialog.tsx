import { Button, SimpleGrid, Text } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import type { ReactElement } from 'react';
import { InputError } from '../../../design/errors';
import type { Design } from '../../../design/schema';
import { type DishOptics, dishDesign, dishOptics } from '../../../design/tapeMeasure';
import type { LengthUnit } from '../../../design/units';
import { UNIT_NAMES } from '../../../design/units';
import { adoptDesign } from '../adoptDesign';
import { closeDialog } from '../fileStore';
import { Dialog, Refusal } from './Dialog';
import { attempt, Choice, Figures, shown, TypedField, typedNumber } from './form';
import { DishSketch } from './sketches';

interface Form {
  width: string;
  height: string;
  depth: string;
  unit: LengthUnit;
  frequency: string;
}

interface Dish {
  width: number;
  optics: DishOptics;
  design: Design;
}

/** A common satellite-TV dish, in the 3 cm amateur band. */
const EXAMPLE: Form = { width: '80', height: '88', depth: '7.5', unit: 'cm', frequency: '10.368' };

function dishOf(form: Form): Dish {
  const [width, height, depth] = (['width', 'height', 'depth'] as const).map((key) =>
    typedNumber(form[key], `the ${key}`),
  );
  const frequencyGHz = typedNumber(form.frequency, 'the frequency');
  if (frequencyGHz <= 0) throw new InputError('The frequency must be more than 0.');
  const measurements = { width, height, depth };
  return { width, optics: dishOptics(measurements), design: dishDesign(measurements, form.unit, frequencyGHz) };
}

function figuresOf({ optics, width }: Dish, unit: LengthUnit): [string, string][] {
  const length = (value: number): string => `${shown(value)} ${unit}`;
  const angle = (degrees: number): string => `${degrees.toFixed(1)}°`;
  return [
    ['Focal length', length(optics.focalLength)],
    ['f/D', (optics.focalLength / width).toFixed(3)],
    ['Focus to lower edge', length(optics.toLowerEdge)],
    ['Focus to upper edge', length(optics.toUpperEdge)],
    ['Feed angle, from the axis', angle(optics.feedAngleDeg)],
    ['Angle that the feed must fill', `±${angle(optics.halfAngleDeg)}`],
    ['Beam, above the dish’s facing', angle(optics.offsetAngleDeg)],
    ['Aperture centre, off the axis', length(optics.offset)],
  ];
}

export function TapeMeasureDialog(): ReactElement {
  const [form, setForm] = useSetState(EXAMPLE);
  const { unit } = form;
  const { value: dish, refusal } = attempt(() => dishOf(form));
  const use = (): void => {
    if (dish) adoptDesign(dish.design);
    closeDialog();
  };
  return (
    <Dialog
      title="A dish from a tape measure"
      width={620}
      actions={
        <Button disabled={!dish} onClick={use}>
          Use this dish
        </Button>
      }
    >
      <Text size="sm">
        Measure the reflecting surface, inside any rolled lip. An offset dish is taller than it is wide; for a centred
        dish give the diameter twice.
      </Text>
      <SimpleGrid cols={{ base: 2, xs: 3 }} spacing="sm" verticalSpacing="xs">
        <TypedField
          label="Width"
          description="The short way across"
          unit={unit}
          value={form.width}
          onChange={(width) => setForm({ width })}
        />
        <TypedField
          label="Height"
          description="The long way across"
          unit={unit}
          value={form.height}
          onChange={(height) => setForm({ height })}
        />
        <TypedField
          label="Depth"
          description="Deepest, below a ruler"
          unit={unit}
          value={form.depth}
          onChange={(depth) => setForm({ depth })}
        />
        <Choice label="Unit" options={UNIT_NAMES} value={unit} onChange={(chosen) => setForm({ unit: chosen })} />
        <TypedField
          label="Frequency"
          unit="GHz"
          value={form.frequency}
          onChange={(frequency) => setForm({ frequency })}
        />
      </SimpleGrid>
      {dish ? (
        <SimpleGrid cols={{ base: 1, xs: 2 }} style={{ alignItems: 'center' }}>
          <DishSketch optics={dish.optics} width={dish.width} />
          <Figures rows={figuresOf(dish, unit)} />
        </SimpleGrid>
      ) : (
        <Refusal>{refusal}</Refusal>
      )}
    </Dialog>
  );
}
