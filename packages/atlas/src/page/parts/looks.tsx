import type { VNode } from 'preact';
import { type ChannelLook, firstLooks, type Looks } from '../../tiles/paint.js';
import { useBench } from '../context.js';
import { Choice, Slider } from './choice.js';

function ChannelRow({
  name,
  look,
  change,
}: {
  name: string;
  look: ChannelLook;
  change(part: Partial<ChannelLook>): void;
}): VNode {
  return (
    <tr>
      <th>
        <label>
          <input
            type="checkbox"
            aria-label={`Show channel ${name}`}
            checked={look.isShown}
            onChange={() => change({ isShown: !look.isShown })}
          />{' '}
          {name}
        </label>
      </th>
      <td>
        <input
          type="color"
          aria-label={`Colour of channel ${name}`}
          value={look.colour}
          onInput={({ currentTarget }) => change({ colour: currentTarget.value })}
        />
      </td>
      <td>
        <Slider
          label={`Black of channel ${name}`}
          min={-0.2}
          max={1}
          step={0.01}
          value={look.low}
          onSlide={(low) => change({ low })}
        />
      </td>
      <td>
        <Slider
          label={`White of channel ${name}`}
          min={0.02}
          max={2}
          step={0.01}
          value={look.high}
          onSlide={(high) => change({ high })}
        />
      </td>
    </tr>
  );
}

/** Each channel's colour and contrast, for every picture of the page. */
export function LooksControl(): VNode {
  const { looks, summary } = useBench();
  const { channels, gamma, projection } = looks.value;
  const change = (part: Partial<Looks>): void => {
    looks.value = { ...looks.value, ...part };
  };
  return (
    <details class="menu">
      <summary>Channels and contrast</summary>
      <div>
        <table>
          <thead>
            <tr>
              {['Channel', 'Colour', 'Black', 'White'].map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {channels.map((look, k) => (
              <ChannelRow
                key={summary.channels[k]}
                name={summary.channels[k]}
                look={look}
                change={(part) => change({ channels: channels.with(k, { ...look, ...part }) })}
              />
            ))}
          </tbody>
        </table>
        <div class="row start">
          <Slider
            label="Brightness"
            isNamed
            min={-6}
            max={6}
            value={Math.round(-4 * Math.log2(gamma))}
            onSlide={(value) => change({ gamma: 2 ** (-value / 4) })}
          />
          {summary.tile.depth && (
            <Choice
              label="Projection"
              options={['mean', 'maximum']}
              value={projection}
              onChoose={(chosen) => change({ projection: chosen })}
            />
          )}
          <button type="button" onClick={() => change(firstLooks(channels.length, summary.gamma))}>
            Reset
          </button>
        </div>
      </div>
    </details>
  );
}
