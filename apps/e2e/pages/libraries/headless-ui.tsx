import * as Headless from '@headlessui/react';
import { useEffect } from 'react';
import { showControls, withTrack, withTracked } from './react';
import { onAct, onChoose, onValue } from './showcase';

/** The library has no callback for opening, so this stands in what it opens. */
function Opened() {
  useEffect(() => {
    // StrictMode runs an effect twice.
    const timer = setTimeout(onAct);
    return () => clearTimeout(timer);
  }, []);
  return null;
}

function Menu() {
  return (
    <Headless.Menu>
      {withTrack('control', <Headless.MenuButton>Go</Headless.MenuButton>)}
      <Headless.MenuItems anchor="bottom">
        <Opened />
        <Headless.MenuItem as="div">Apple</Headless.MenuItem>
        <Headless.MenuItem>
          {withTrack('item', <button onClick={onChoose}>Pear</button>)}
        </Headless.MenuItem>
      </Headless.MenuItems>
    </Headless.Menu>
  );
}

/** The list is inside the tracked element, and stays in its place in the page. */
function Listbox() {
  return withTrack(
    'control',
    <Headless.Listbox as="div" defaultValue="" onChange={onValue}>
      <Headless.ListboxButton>Go</Headless.ListboxButton>
      <Headless.ListboxOptions>
        <Opened />
        <Headless.ListboxOption value="apple">Apple</Headless.ListboxOption>
        {withTracked('item', <Headless.ListboxOption value="pear">Pear</Headless.ListboxOption>)}
      </Headless.ListboxOptions>
    </Headless.Listbox>,
  );
}

function Combobox() {
  return (
    <Headless.Combobox onChange={onValue}>
      {withTrack('control', <Headless.ComboboxInput placeholder="Go" />)}
      <Headless.ComboboxOptions anchor="bottom">
        <Headless.ComboboxOption value="apple">Apple</Headless.ComboboxOption>
        {withTracked('item', <Headless.ComboboxOption value="pear">Pear</Headless.ComboboxOption>)}
      </Headless.ComboboxOptions>
    </Headless.Combobox>
  );
}

function Tabs() {
  return (
    <Headless.TabGroup manual onChange={onAct}>
      <Headless.TabList>
        <Headless.Tab>Apple</Headless.Tab>
        {withTracked('control', <Headless.Tab>Go</Headless.Tab>)}
      </Headless.TabList>
    </Headless.TabGroup>
  );
}

function Disclosure() {
  return (
    <Headless.Disclosure>
      {withTrack('control', <Headless.DisclosureButton>Go</Headless.DisclosureButton>)}
      <Headless.DisclosurePanel>
        <Opened />
      </Headless.DisclosurePanel>
    </Headless.Disclosure>
  );
}

showControls({
  Menu: ['menu', Menu],
  Listbox: ['form select', Listbox],
  Combobox: ['combobox', Combobox],
  Tabs: ['tab', Tabs],
  Disclosure: ['button', Disclosure],
  Switch: [
    'toggle',
    () => withTrack('control', <Headless.Switch onChange={onAct}>Go</Headless.Switch>),
  ],
  Checkbox: [
    'toggle',
    () => withTrack('control', <Headless.Checkbox onChange={onAct}>Go</Headless.Checkbox>),
  ],
});
