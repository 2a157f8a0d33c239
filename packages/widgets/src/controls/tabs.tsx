import { Box, Text } from 'inkpaw';
import type { ReactElement, ReactNode } from 'react';
import type { PanelLayoutProps } from '../state/layout-props.ts';
import { seek } from '../state/navigation.ts';
import { type Option, type OptionValue, readOptions } from '../state/options.ts';
import { type ChoiceProps, chooseByKey, useChoice } from '../state/use-choice.ts';
import { type ControlProps, useControl } from '../state/use-control.ts';
import { stateLook } from '../theme/state-look.ts';
import { useTheme } from '../theme/theme.tsx';
import { Body } from './body.tsx';
import { ChoiceBox } from './choice-box.tsx';
import { Rule } from './rule.tsx';
import { SpokenName } from './spoken-name.tsx';
import { TabStrip } from './tab-strip.tsx';

/** The props of `Tabs`. With no value, or one that no tab has, the first enabled tab is open. */
export interface TabsProps<Value extends OptionValue = string>
  extends ControlProps,
    PanelLayoutProps,
    ChoiceProps<Value> {
  readonly items: readonly Option<Value>[];
  /** The panel under the tabs, or a function from the open tab's value to it. */
  readonly children?: ReactNode | ((value: Value) => ReactNode);
}

const ARROWS = { previous: ['left'], next: ['right'] };
const FROM_PANEL = { previous: ['ctrl+pageup'], next: ['ctrl+pagedown'] };

/** A row of tabs over the panel of the open one. The row scrolls when they do not fit. */
export function Tabs<Value extends OptionValue = string>(props: TabsProps<Value>): ReactElement {
  const { items, children, value, defaultValue, onChange, ...rest } = props;
  const { disabled = false, autoFocus, id, testID, 'aria-label': name, ...layout } = rest;
  const theme = useTheme();
  const tabs = readOptions(items, "Tabs' items");
  const [chosen, choose] = useChoice(props, tabs);
  const current = chosen < 0 ? seek(tabs, 0, 1) : chosen;
  const control = useControl({ disabled: disabled || current < 0, autoFocus, id });
  const open = tabs[current];
  const panel = typeof children === 'function' ? open && children(open.value) : children;
  const change = (index: number): void => {
    if (index !== current) choose(index);
  };

  return (
    <Box
      flexDirection="column"
      onKeyDown={(event) => {
        if (disabled || event.defaultPrevented || !event.matches(...FROM_PANEL.previous, ...FROM_PANEL.next))
          return;
        chooseByKey(event, tabs, [current, change], FROM_PANEL);
        // Whatever had the focus is about to leave with its panel.
        control.focus();
      }}
      {...layout}
    >
      <Box
        ref={control.ref}
        flexShrink={0}
        testID={testID}
        aria-role="tablist"
        onKeyDown={(event) => chooseByKey(event, tabs, [current, change], ARROWS)}
      >
        <SpokenName name={name} />
        <TabStrip current={current} isDisabled={disabled}>
          {tabs.map((tab, index) => (
            <ChoiceBox
              key={tab.value}
              flexDirection="column"
              flexShrink={0}
              aria-role="tab"
              aria-state={{ selected: index === current }}
              isDisabled={disabled || tab.disabled}
              isFocused={control.isFocused && index === current}
              onChoose={() => change(index)}
            >
              {(state) => {
                const look = stateLook(state, theme);
                const isOpen = index === current;
                return (
                  <>
                    <Box paddingX={1} height={1}>
                      <Text {...look} color={look.color ?? (isOpen ? undefined : theme.muted)}>
                        {tab.label}
                      </Text>
                    </Box>
                    <Rule
                      isHeavy={isOpen}
                      isDim={disabled}
                      color={isOpen && !disabled ? theme.accent : theme.border}
                    />
                  </>
                );
              }}
            </ChoiceBox>
          ))}
        </TabStrip>
      </Box>
      {panel === undefined ? null : (
        <Box
          key={typeof children === 'function' ? open?.value : undefined}
          flexDirection="column"
          flexGrow={1}
          aria-role="tabpanel"
        >
          <Body>{panel}</Body>
        </Box>
      )}
    </Box>
  );
}
