import type { ComponentClass, MemoExoticComponent, ReactElement } from 'react';
import { expectTypeOf } from 'vitest';
import type { Args, Meta, StoryObj } from './types.ts';

interface Props {
  title: string;
  count: number;
}
type Card = (props: Props) => ReactElement;
type ArgsSeenBy<T> = Parameters<NonNullable<StoryObj<T>['render']>>[0];

expectTypeOf<ArgsSeenBy<Card>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<MemoExoticComponent<Card>>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<ComponentClass<Props>>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<Meta<Card>>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<{ title: string; component: Card }>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<{ title: string; render: Card }>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<Props>>().toEqualTypeOf<Props>();
expectTypeOf<ArgsSeenBy<Args>>().toEqualTypeOf<Args>();
expectTypeOf<ComponentClass<Props>>().toExtend<Meta['component']>();
