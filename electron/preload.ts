import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type Bridge } from '../shared/ipc.ts';

const bridge: Bridge<File> = {
  call: (name, input) => ipcRenderer.invoke(CHANNELS.call, name, input),
  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_event, name: string, payload: unknown) => listener(name, payload));
  },
  drop(files) {
    ipcRenderer.send(CHANNELS.drop, files.map((file) => webUtils.getPathForFile(file)).filter(Boolean));
  },
};

contextBridge.exposeInMainWorld('studio', bridge);
