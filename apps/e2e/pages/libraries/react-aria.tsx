import * as Aria from 'react-aria-components';
import { showControls, withTrack, withTracked } from './react';
import { onAct, onChoose, onOpenChange, onValue } from './showcase';

function Menu() {
  return (
    <Aria.MenuTrigger onOpenChange={onOpenChange}>
      {withTrack('control', <Aria.Button>Go</Aria.Button>)}
      <Aria.Popover>
        <Aria.Menu>
          <Aria.MenuItem>Apple</Aria.MenuItem>
          {withTracked('item', <Aria.MenuItem onAction={onChoose}>Pear</Aria.MenuItem>)}
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  );
}

const options = (
  <Aria.Popover>
    <Aria.ListBox>
      <Aria.ListBoxItem id="apple">Apple</Aria.ListBoxItem>
      {withTracked('item', <Aria.ListBoxItem id="pear">Pear</Aria.ListBoxItem>)}
    </Aria.ListBox>
  </Aria.Popover>
);

function Select() {
  return (
    <Aria.Select aria-label="Fruit" onOpenChange={onOpenChange} onChange={onValue}>
      {withTrack('control', <Aria.Button>Go</Aria.Button>)}
      {options}
    </Aria.Select>
  );
}

function ComboBox() {
  return (
    <Aria.ComboBox aria-label="Fruit" onChange={onValue}>
      {withTrack('control', <Aria.Input placeholder="Go" />)}
      {options}
    </Aria.ComboBox>
  );
}

function Tabs() {
  return (
    <Aria.Tabs keyboardActivation="manual" onSelectionChange={(key) => key === 'go' && onAct()}>
      <Aria.TabList aria-label="Fruit">
        <Aria.Tab id="apple">Apple</Aria.Tab>
        {withTracked('control', <Aria.Tab id="go">Go</Aria.Tab>)}
      </Aria.TabList>
    </Aria.Tabs>
  );
}

function GridList() {
  return (
    <Aria.GridList aria-label="Fruit" selectionMode="multiple" onSelectionChange={onAct}>
      {withTracked('control', <Aria.GridListItem>Go</Aria.GridListItem>)}
    </Aria.GridList>
  );
}

showControls({
  Menu: ['menu', Menu],
  Select: ['select', Select],
  ComboBox: ['combobox', ComboBox],
  Tabs: ['tab', Tabs],
  GridList: ['toggle', GridList],
  Button: ['button', () => withTrack('control', <Aria.Button onPress={onAct}>Go</Aria.Button>)],
  Link: ['link', () => withTrack('control', <Aria.Link onPress={onAct}>Go</Aria.Link>)],
  Switch: ['toggle', () => withTrack('control', <Aria.Switch onChange={onAct}>Go</Aria.Switch>)],
});
