import {
  Autocomplete,
  Button,
  Checkbox,
  Chip,
  FormControlLabel,
  ListItemButton,
  Menu,
  MenuItem,
  Select,
  Tab,
  Tabs,
  TextField,
} from '@mui/material';
import { type MouseEvent, useState } from 'react';
import { showControls, withTrack, withTracked } from './react';
import { acted, onAct, onChoose, onValue } from './showcase';

function Actions() {
  const [anchor, setAnchor] = useState<Element | null>(null);
  const open = (event: MouseEvent): void => {
    acted();
    setAnchor(event.currentTarget);
  };
  return (
    <>
      {withTrack('control', <Button onClick={open}>Go</Button>)}
      <Menu open={!!anchor} anchorEl={anchor} onClick={() => setAnchor(null)}>
        <MenuItem>Apple</MenuItem>
        {withTracked('item', <MenuItem onClick={onChoose}>Pear</MenuItem>)}
      </Menu>
    </>
  );
}

function Fruits() {
  return withTrack(
    'control',
    <Select defaultValue="go" onOpen={onAct} onChange={(event) => onValue(event.target.value)}>
      <MenuItem value="go">Go</MenuItem>
      {withTracked('item', <MenuItem value="pear">Pear</MenuItem>)}
    </Select>,
  );
}

function Search() {
  return (
    <Autocomplete
      options={['Apple', 'Pear']}
      onChange={onChoose}
      renderInput={(props) => withTrack('control', <TextField {...props} placeholder="Go" />)}
      renderOption={({ key, ...props }, fruit) =>
        withTracked(
          'item',
          <li key={key} {...props}>
            {fruit}
          </li>,
        )
      }
    />
  );
}

function Sections() {
  return (
    <Tabs value="apple" onChange={(_event, value) => value === 'go' && acted()}>
      <Tab value="apple" label="Apple" />
      {withTracked('control', <Tab value="go" label="Go" />)}
    </Tabs>
  );
}

showControls({
  Menu: ['menu', Actions],
  Select: ['select', Fruits],
  Autocomplete: ['combobox', Search],
  Tabs: ['tab', Sections],
  Chip: ['button', () => withTrack('control', <Chip label="Go" onClick={onAct} />)],
  ListItemButton: [
    'button',
    () => withTrack('control', <ListItemButton onClick={onAct}>Go</ListItemButton>),
  ],
  Checkbox: [
    'toggle',
    () =>
      withTrack('control', <FormControlLabel label="Go" control={<Checkbox onChange={onAct} />} />),
  ],
});
