// The widget of `run.atlas()`. The page is in a frame that cannot reach the notebook, and answers through a port.
function render({ model, el }) {
  const frame = document.createElement('iframe');
  frame.title = 'Atlas';
  frame.sandbox = 'allow-scripts allow-forms allow-downloads';
  frame.style = `width: 100%; height: ${model.get('_height')}px; border: 1px solid #8884; box-sizing: border-box`;
  frame.srcdoc = model.get('_page');

  // A notebook that moves the cell loads the frame again. Another view of the widget may have changed the labels.
  let port;
  let own;
  const greet = () => {
    port?.close();
    const { port1, port2 } = new MessageChannel();
    port = port1;
    port.onmessage = ({ data: { selection, changes } }) => {
      if (selection) model.set('_selected', selection);
      if (changes) {
        own = JSON.stringify(changes);
        model.set('_changes', changes);
      }
      model.save_changes();
    };
    const greeting = { greeting: model.get('_greeting'), changes: model.get('_changes') };
    frame.contentWindow?.postMessage(greeting, '*', [port2]);
  };
  const follow = () => {
    const changes = model.get('_changes');
    if (JSON.stringify(changes) !== own) port?.postMessage({ changes });
  };
  frame.addEventListener('load', greet);
  model.on('change:_changes', follow);
  el.append(frame);
  return () => {
    model.off('change:_changes', follow);
    port?.close();
  };
}

export default { render };
