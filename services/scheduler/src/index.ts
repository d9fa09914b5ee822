import { Module } from '@nestjs/common';
import { FileWatch } from './file-watch.ts';
import { Knowledge } from './knowledge.ts';
import { Plugins } from './plugins.ts';
import { ScaleController } from './scale.controller.ts';
import { Sweep } from './sweep.ts';
import { Timetable } from './timetable.ts';

@Module({
  controllers: [ScaleController],
  providers: [FileWatch, Knowledge, Plugins, Sweep, Timetable],
})
export class SchedulerModule {}
