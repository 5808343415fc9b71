import { Track, tracked } from '@trackcue/react';
import { DropdownMenu } from 'radix-ui';
import { type Order, orders } from 'shop/products';

interface Props {
  order: Order;
  onChange(order: Order): void;
}

export function SortMenu({ order: current, onChange }: Props) {
  return (
    <DropdownMenu.Root>
      {/* Radix opens it on press and lets no click through. It counts all the same. */}
      <DropdownMenu.Trigger asChild>
        <Track event="sort-menu:clicked">
          <button>Sort by {current}</button>
        </Track>
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="end">
          {orders.map((order) =>
            // `tracked` adds no element between the menu and its items.
            tracked(
              <DropdownMenu.Item key={order} onSelect={() => onChange(order)}>
                {order}
              </DropdownMenu.Item>,
              { event: 'sort:clicked', data: { order } },
            ),
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
