// Compiles only if code typed against Ink's exports compiles against ours. It is never run.
import type * as Ink from 'ink';
import type * as Ours from 'inkpaw';
import type { ComponentProps, RefObject } from 'react';

/** An error unless a `From` can stand wherever a `To` is expected. */
type Fits<From extends To, To> = [From, To];
type Keys<Type> = Type extends unknown ? keyof Type : never;
type I = typeof Ink;
type O = typeof Ours;
type Components = 'Box' | 'Text' | 'Static' | 'Transform' | 'Newline' | 'Spacer';
/** These take an element, which is each package's own type. */
type TakesElement = 'measureElement' | 'useBoxMetrics';
type Rest = Exclude<keyof I, Components | TakesElement>;
type Element = Omit<Ink.DOMElement, `internal_${string}` | 'parentNode' | 'childNodes'>;

export type Values = [
  Fits<keyof I, keyof O>,
  Fits<Pick<O, Rest>, Pick<I, Rest>>,
  Fits<O['measureElement'], (node: Ours.DOMElement) => Ink.ElementMetrics>,
  Fits<O['useBoxMetrics'], (ref: RefObject<Ours.DOMElement | null>) => Ink.UseBoxMetricsResult>,
  Fits<Ours.DOMElement, Element>,
  Fits<'parentNode' | 'childNodes', keyof Ours.DOMElement>,
];

/** What an app passes in: we accept every value, and know every name. */
type Accepts<Theirs extends Mine, Mine, Names extends Keys<Mine>> = [Theirs, Mine, Names];
type BoxProps = Omit<ComponentProps<I['Box']>, 'ref'>;

export type Inputs = [
  Accepts<BoxProps, ComponentProps<O['Box']>, keyof BoxProps>,
  Accepts<Ink.BoxProps, Ours.BoxProps, keyof Ink.BoxProps>,
  Accepts<Ink.TextProps, ComponentProps<O['Text']>, keyof Ink.TextProps>,
  Accepts<Ink.TextProps, Ours.TextProps, keyof Ink.TextProps>,
  Accepts<Ink.StaticProps<string>, Ours.StaticProps<string>, keyof Ink.StaticProps<string>>,
  Accepts<Ink.TransformProps, Ours.TransformProps, keyof Ink.TransformProps>,
  Accepts<Ink.NewlineProps, Ours.NewlineProps, keyof Ink.NewlineProps>,
  Accepts<Ink.RenderOptions, Ours.RenderOptions, keyof Ink.RenderOptions>,
  Accepts<Ink.RenderToStringOptions, Ours.RenderToStringOptions, keyof Ink.RenderToStringOptions>,
  Accepts<Ink.KittyKeyboardOptions, Ours.KittyKeyboardOptions, keyof Ink.KittyKeyboardOptions>,
];

/** What an app gets back, and may also build itself in a mock: each fits the other. */
type Same<Mine extends Theirs, Theirs, Back extends Mine> = [Mine, Theirs, Back];

export type Outputs = [
  Same<Ours.Instance, Ink.Instance, Ink.Instance>,
  Same<Ours.Key, Ink.Key, Ink.Key>,
  Same<Ours.AppProps, Ink.AppProps, Ink.AppProps>,
  Same<Ours.StdinProps, Ink.StdinProps, Ink.StdinProps>,
  Same<Ours.StdoutProps, Ink.StdoutProps, Ink.StdoutProps>,
  Same<Ours.StderrProps, Ink.StderrProps, Ink.StderrProps>,
  Same<Ours.SuspendTerminal, Ink.SuspendTerminal, Ink.SuspendTerminal>,
  Same<Ours.TerminalSuspension, Ink.TerminalSuspension, Ink.TerminalSuspension>,
  Same<Ours.AnimationResult, Ink.AnimationResult, Ink.AnimationResult>,
  Same<Ours.WindowSize, Ink.WindowSize, Ink.WindowSize>,
  Same<Ours.BoxMetrics, Ink.BoxMetrics, Ink.BoxMetrics>,
  Same<Ours.UseBoxMetricsResult, Ink.UseBoxMetricsResult, Ink.UseBoxMetricsResult>,
  Same<Ours.CursorPosition, Ink.CursorPosition, Ink.CursorPosition>,
  Same<Ours.ElementMetrics, Ink.ElementMetrics, Ink.ElementMetrics>,
  Same<Ours.KittyFlagName, Ink.KittyFlagName, Ink.KittyFlagName>,
];
