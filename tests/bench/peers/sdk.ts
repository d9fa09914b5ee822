// The ceiling: a transcript in memory and one insert a message. It could not resume after a crash.
import { sdkLoop } from './loop.ts';
import { servePeer } from './peer.ts';

servePeer((context) => sdkLoop(context, (_name, work) => work()));
