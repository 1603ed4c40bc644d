// The exported page.
import { config } from "./page/config";
import { overHttp } from "./page/node";
import { show } from "./page/show";

show(config.nodes.map(overHttp));
