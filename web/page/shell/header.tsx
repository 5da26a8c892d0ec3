import type { JSX } from 'preact';
import { editing, setPresenting, showDialog } from '../state/modes';
import { canRedo, canUndo, network, redo, titleOf, undo } from '../state/network';
import { goTo, type View, view, views } from '../state/route';
import { dark, toggleTheme } from '../state/theme';
import { Button, IconButton } from '../ui/button';
import { Icon, type IconName } from '../ui/icon';
import { Menu, type MenuItem } from '../ui/menu';

export const viewNames: Readonly<Record<View, string>> = {
  learn: 'Learn',
  analyse: 'Analyse',
  compare: 'Compare',
};

type Command = MenuItem & { readonly label: string; readonly icon: IconName };

const opens = (name: Parameters<typeof showDialog>[0]) => () => showDialog(name);

const commands: readonly Command[] = [
  { label: 'Open', icon: 'open', run: opens('open') },
  { label: 'Save', icon: 'save', run: opens('save') },
  { label: 'Share', icon: 'share', run: opens('share') },
  { label: 'Present', icon: 'present', run: () => void setPresenting(true) },
];

/** The bridge, with its first layer-cut drawn thick. */
const Logo = (): JSX.Element => (
  <svg class="logo" viewBox="0 0 32 24" aria-hidden="true">
    <path d="M16 2.5 29 12 16 21.5z" />
    <path class="logo-cut" d="M16 2.5 3 12l13 9.5" />
  </svg>
);

function ViewTab({ name }: { name: View }): JSX.Element {
  const show = () => {
    editing.value = false;
    goTo(name);
  };
  return (
    <button
      type="button"
      aria-current={view.value === name && !editing.value ? 'page' : undefined}
      onClick={show}
    >
      {viewNames[name]}
    </button>
  );
}

export function Header(): JSX.Element {
  const theme: Command = dark.value
    ? { label: 'Light theme', icon: 'sun', run: toggleTheme }
    : { label: 'Dark theme', icon: 'moon', run: toggleTheme };
  const toggleEditing = () => {
    editing.value = !editing.value;
  };
  const history = [
    { label: 'Undo', icon: 'undo', run: undo, disabled: !canUndo.value },
    { label: 'Redo', icon: 'redo', run: redo, disabled: !canRedo.value },
  ] as const;
  return (
    <header class="header no-print no-present">
      <h1>
        <Logo />
        <span>Layercut</span>
      </h1>
      <nav aria-label="Views">
        {views.map((name) => (
          <ViewTab key={name} name={name} />
        ))}
      </nav>
      <div class="header-network">
        <Button
          kind="quiet"
          class="header-name"
          title="Choose another network"
          aria-haspopup="dialog"
          data-testid="network-name"
          onClick={opens('gallery')}
        >
          <span class="clipped">{titleOf(network.value)}</span>
          <Icon name="chevron" />
        </Button>
        <Button kind="quiet" icon="edit" pressed={editing.value} onClick={toggleEditing}>
          Edit
        </Button>
      </div>
      <div class="header-commands">
        {commands.map(({ label, icon, run }) => (
          <Button key={label} kind="quiet" icon={icon} onClick={run}>
            {label}
          </Button>
        ))}
        <IconButton icon={theme.icon} label={theme.label} onClick={theme.run} />
      </div>
      <div class="header-more">
        <Menu hideLabel label="Menu" items={[...commands, ...history, theme]} />
      </div>
    </header>
  );
}
