/* eslint-disable react-hooks/rules-of-hooks -- each `render` is the body of a component */
import * as Headless from '@headlessui/react';
import * as Mui from '@mui/material';
import { Dialog, Slot } from 'radix-ui';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { startParents } from './page';

startParents({
  'Radix asChild, with an element': {
    render: (declare) => (
      <Dialog.Root modal={false}>
        <Dialog.Trigger asChild>{declare(<button>Go</button>)}</Dialog.Trigger>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Done</Dialog.Title>
        </Dialog.Content>
      </Dialog.Root>
    ),
  },
  'Radix Slot, with a component': {
    render(declare) {
      const [isDone, setDone] = useState(false);
      return (
        <Slot.Root className="primary" style={{ margin: 8 }} onClick={() => setDone(true)}>
          {declare(<Mui.Link className="own">Go {isDone && <b>Done</b>}</Mui.Link>)}
        </Slot.Root>
      );
    },
  },
  'MUI Tooltip': {
    render: (declare) => (
      <Mui.Tooltip title="Done" enterDelay={0}>
        {declare(<Mui.Link>Go</Mui.Link>)}
      </Mui.Tooltip>
    ),
  },
  'Headless UI MenuItem': {
    opener: 'Open',
    render(declare) {
      const [isDone, setDone] = useState(false);
      return (
        <Headless.Menu>
          <Headless.MenuButton>{isDone ? 'Done' : 'Open'}</Headless.MenuButton>
          <Headless.MenuItems>
            <Headless.MenuItem>
              {declare(<button onClick={() => setDone(true)}>Go</button>)}
            </Headless.MenuItem>
          </Headless.MenuItems>
        </Headless.Menu>
      );
    },
  },
  'react-aria ListBox': {
    render(declare) {
      const [isDone, setDone] = useState(false);
      return (
        <Aria.ListBox aria-label="Sizes" onAction={(id) => setDone(id === 'go')}>
          <Aria.ListBoxItem id="other">{isDone ? 'Done' : 'Other'}</Aria.ListBoxItem>
          {declare(<Aria.ListBoxItem id="go">Go</Aria.ListBoxItem>)}
        </Aria.ListBox>
      );
    },
  },
  'react-aria Table, from items': {
    render(declare) {
      const [isDone, setDone] = useState(false);
      return (
        <Aria.Table aria-label="Orders" onRowAction={(id) => setDone(id === 'Go')}>
          <Aria.TableHeader>
            <Aria.Column isRowHeader>{isDone ? 'Done' : 'Order'}</Aria.Column>
          </Aria.TableHeader>
          <Aria.TableBody items={[{ id: 'Other' }, { id: 'Go' }]}>
            {({ id }) =>
              declare(
                <Aria.Row>
                  <Aria.Cell>{id}</Aria.Cell>
                </Aria.Row>,
              )
            }
          </Aria.TableBody>
        </Aria.Table>
      );
    },
  },
  'MUI Tabs, by position': {
    render(declare) {
      const [tab, setTab] = useState(0);
      return (
        <Mui.Tabs value={tab} onChange={(_, next) => setTab(next)}>
          <Mui.Tab label={tab ? 'Done' : 'Other'} />
          {declare(<Mui.Tab label="Go" />)}
        </Mui.Tabs>
      );
    },
  },
  'MUI Tabs, in a map': {
    needsTracked: true,
    render(declare) {
      const [tab, setTab] = useState('Other');
      return (
        <>
          <Mui.Tabs value={tab} onChange={(_, next) => setTab(next)}>
            {['Other', 'Go'].map((it) => declare(<Mui.Tab key={it} value={it} label={it} />))}
          </Mui.Tabs>
          {tab === 'Go' && <p>Done</p>}
        </>
      );
    },
  },
  'MUI Select': {
    needsTracked: true,
    opener: 'Open',
    render(declare) {
      const [size, setSize] = useState('small');
      return (
        <>
          <Mui.Select value={size} onChange={({ target }) => setSize(target.value)}>
            <Mui.MenuItem value="small">Open</Mui.MenuItem>
            {declare(<Mui.MenuItem value="large">Go</Mui.MenuItem>)}
          </Mui.Select>
          {size === 'large' && <p>Done</p>}
        </>
      );
    },
  },
  'MUI Stack and ButtonGroup': {
    needsTracked: true,
    render(declare) {
      const [isDone, setDone] = useState(false);
      return (
        <Mui.Stack direction="row" spacing={4}>
          <Mui.ButtonGroup>
            <Mui.Button>One</Mui.Button>
            {declare(<Mui.Button>Two</Mui.Button>)}
          </Mui.ButtonGroup>
          {declare(<Mui.Button onClick={() => setDone(true)}>Go</Mui.Button>)}
          {isDone && <p>Done</p>}
        </Mui.Stack>
      );
    },
  },
});
