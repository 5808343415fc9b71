import { Checkbox, Collapsible, Dialog, DropdownMenu, Select, Switch, Tabs } from 'radix-ui';
import { showControls, withTrack, withTracked } from './react';
import { onAct, onChoose, onOpenChange, onValue } from './showcase';

function Menu() {
  return (
    <DropdownMenu.Root onOpenChange={onOpenChange}>
      {withTrack('control', <DropdownMenu.Trigger>Go</DropdownMenu.Trigger>)}
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          <DropdownMenu.Item>Apple</DropdownMenu.Item>
          {withTracked('item', <DropdownMenu.Item onSelect={onChoose}>Pear</DropdownMenu.Item>)}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Its list opens over the trigger, under the pointer that is still down. */
function Fruits() {
  const pear = (
    <Select.Item value="pear">
      <Select.ItemText>Pear</Select.ItemText>
    </Select.Item>
  );
  return (
    <Select.Root onOpenChange={onOpenChange} onValueChange={onValue}>
      {withTrack(
        'control',
        <Select.Trigger>
          <Select.Value placeholder="Go" />
        </Select.Trigger>,
      )}
      <Select.Portal>
        <Select.Content>
          <Select.Viewport>
            <Select.Item value="apple">
              <Select.ItemText>Apple</Select.ItemText>
            </Select.Item>
            {withTracked('item', pear)}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

function DialogAsChild() {
  return (
    <Dialog.Root onOpenChange={onOpenChange}>
      <Dialog.Trigger asChild>{withTrack('control', <button>Go</button>)}</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Fruit</Dialog.Title>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Tab() {
  return (
    <Tabs.Root defaultValue="apple" activationMode="manual" onValueChange={onAct}>
      <Tabs.List>
        <Tabs.Trigger value="apple">Apple</Tabs.Trigger>
        {withTracked('control', <Tabs.Trigger value="go">Go</Tabs.Trigger>)}
      </Tabs.List>
    </Tabs.Root>
  );
}

function Disclosure() {
  return (
    <Collapsible.Root onOpenChange={onAct}>
      {withTrack('control', <Collapsible.Trigger>Go</Collapsible.Trigger>)}
    </Collapsible.Root>
  );
}

/** In a form, it passes each change on to a hidden input with a click of its own. */
function CheckboxInForm() {
  return (
    <form>{withTrack('control', <Checkbox.Root onCheckedChange={onAct}>Go</Checkbox.Root>)}</form>
  );
}

showControls({
  DropdownMenu: ['menu', Menu],
  Select: ['select', Fruits],
  Dialog: ['button', DialogAsChild],
  Tabs: ['tab', Tab],
  Collapsible: ['button', Disclosure],
  Checkbox: ['toggle', CheckboxInForm],
  Switch: [
    'toggle',
    () => withTrack('control', <Switch.Root onCheckedChange={onAct}>Go</Switch.Root>),
  ],
});
