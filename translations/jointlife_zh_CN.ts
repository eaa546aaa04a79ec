<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>QObject</name>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 文件</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>%1 (%2);;All files (*)</source>
        <translation>%1 (%2);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Own values</source>
        <translation>自定值</translation>
    </message>
    <message>
        <source>Usual: %1.</source>
        <translation>常用值：%1。</translation>
    </message>
    <message>
        <source>It is usually left blank.</source>
        <translation>通常留空。</translation>
    </message>
    <message>
        <source>Typical, from the examples: %1.</source>
        <translation>示例中的典型值：%1。</translation>
    </message>
    <message>
        <source>Typical, from the examples: %1 to %2.</source>
        <translation>示例中的典型值：%1 至 %2。</translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation>最小 %1</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>峰值 %1</translation>
    </message>
    <message>
        <source>Displacements × %1</source>
        <translation>位移 × %1</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>No result: %1</source>
        <translation>无结果：%1</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>主要结果</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>JointLife manual</source>
        <translation>JointLife 手册</translation>
    </message>
    <message>
        <source>‹ Back</source>
        <translation>‹ 返回</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>All &amp;figures…</source>
        <translation>导出全部插图(&amp;F)…</translation>
    </message>
    <message>
        <source>A folder for the figures</source>
        <translation>存放插图的文件夹</translation>
    </message>
    <message>
        <source>The figures are in %1, but for these:</source>
        <translation>图已写入 %1，以下各项除外：</translation>
    </message>
    <message>
        <source>All &amp;tables as a workbook…</source>
        <translation>全部表格导出为工作簿(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>下一选项卡(&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious tab</source>
        <translation>上一选项卡(&amp;V)</translation>
    </message>
    <message>
        <source>Ne&amp;xt pane</source>
        <translation>下一窗格(&amp;X)</translation>
    </message>
    <message>
        <source>Previ&amp;ous pane</source>
        <translation>上一窗格(&amp;O)</translation>
    </message>
    <message>
        <source>About JointLife</source>
        <translation>关于 JointLife</translation>
    </message>
    <message>
        <source>&lt;h3&gt;JointLife %1&lt;/h3&gt;&lt;p&gt;The fatigue life of fastened joints.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3 or later, without any warranty. Check each handbook value against its source before you rely on a result.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;JointLife %1&lt;/h3&gt;&lt;p&gt;紧固件连接的疲劳寿命。&lt;/p&gt;&lt;p&gt;本软件是自由软件，按 GNU 通用公共许可证第 3 版或更高版本发布，不提供任何担保。采信结果之前，请对照来源核实每一个手册数值。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Theme of the &amp;desktop</source>
        <translation>跟随桌面主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>浅色主题(&amp;L)</translation>
    </message>
    <message>
        <source>Dar&amp;k theme</source>
        <translation>深色主题(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;mm, N and MPa</source>
        <translation>mm、N 和 MPa(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;in, lbf and ksi</source>
        <translation>in、lbf 和 ksi(&amp;I)</translation>
    </message>
    <message>
        <source>Language of the &amp;system</source>
        <translation>跟随系统语言(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Help on this &amp;item</source>
        <translation>当前条目的帮助(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;About JointLife</source>
        <translation>关于 JointLife(&amp;A)</translation>
    </message>
    <message>
        <source>(sample)</source>
        <translation>（示例值）</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>%1 (default)</source>
        <translation>%1（默认）</translation>
    </message>
    <message>
        <source>The longest arrow is %1</source>
        <translation>最长的箭头为 %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Or right-click the plot in the window, where a text can be dragged too.</source>
        <translation>也可在窗口中右击曲线图；文字可在那里拖动。</translation>
    </message>
    <message>
        <source>Its text</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Fixed there</source>
        <translation>固定于此</translation>
    </message>
    <message>
        <source>At: %1</source>
        <translation>位于：%1</translation>
    </message>
    <message>
        <source>On: %1</source>
        <translation>跟随：%1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Arrow</source>
        <translation>箭头</translation>
    </message>
    <message>
        <source>Read-out</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Level line</source>
        <translation>水平线</translation>
    </message>
    <message>
        <source>Upright line</source>
        <translation>竖直线</translation>
    </message>
    <message>
        <source>Overlay a curve</source>
        <translation>叠加曲线</translation>
    </message>
    <message>
        <source>No other plot of the project has these axes.</source>
        <translation>项目中没有坐标轴相同的其他曲线图。</translation>
    </message>
    <message>
        <source>A curve that has no result now</source>
        <translation>当前没有结果的曲线</translation>
    </message>
    <message>
        <source>Its colour</source>
        <translation>原颜色</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>紫</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>琥珀</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>天蓝</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>黑</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Its style</source>
        <translation>原线型</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实线</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>虚线</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>点线</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>计算点</translation>
    </message>
    <message>
        <source>Rings</source>
        <translation>空心点</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>中等</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>细</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>粗</translation>
    </message>
    <message>
        <source>Insert a number ▾</source>
        <translation>插入数值 ▾</translation>
    </message>
    <message>
        <source>A number in the text that follows the results</source>
        <translation>文字中随结果更新的数值</translation>
    </message>
    <message>
        <source>The same, before the answer</source>
        <translation>同上，揭晓答案之前</translation>
    </message>
    <message>
        <source>Add a panel</source>
        <translation>添加分图</translation>
    </message>
    <message>
        <source>Panels in a row</source>
        <translation>每行分图数</translation>
    </message>
    <message>
        <source>no result now</source>
        <translation>当前没有结果</translation>
    </message>
    <message>
        <source>Remove this text</source>
        <translation>删除此文字</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Keep this read-out</source>
        <translation>保留此读数</translation>
    </message>
    <message>
        <source>Add a label here…</source>
        <translation>在此添加标注…</translation>
    </message>
    <message>
        <source>Add an arrow to here…</source>
        <translation>添加指向此处的箭头…</translation>
    </message>
    <message>
        <source>Add a level limit line</source>
        <translation>添加水平限值线</translation>
    </message>
    <message>
        <source>Add an upright limit line</source>
        <translation>添加竖直限值线</translation>
    </message>
    <message>
        <source>Remove the kept read-outs</source>
        <translation>删除保留的读数</translation>
    </message>
    <message>
        <source>change the lesson</source>
        <translation>修改课程</translation>
    </message>
    <message>
        <source>&amp;Lecture</source>
        <translation>授课(&amp;L)</translation>
    </message>
    <message>
        <source>The project&apos;s lesson on the whole screen, or without one the item&apos;s figures.</source>
        <translation>全屏显示项目的课程；没有课程时显示当前条目的图。</translation>
    </message>
    <message>
        <source>&amp;Write the lesson…</source>
        <translation>编写课程(&amp;W)…</translation>
    </message>
    <message>
        <source>There is no number %1.</source>
        <translation>没有数值 %1。</translation>
    </message>
    <message>
        <source>No number</source>
        <translation>不猜数值</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>In the answer</source>
        <translation>答案中的值</translation>
    </message>
    <message>
        <source>The value that the answer sets. Blank leaves it as it is.</source>
        <translation>答案所设定的值。留空则保持不变。</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>图</translation>
    </message>
    <message>
        <source>The class guesses</source>
        <translation>请学生猜</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>滑块</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>答案</translation>
    </message>
    <message>
        <source>The question&apos;s</source>
        <translation>与问题相同</translation>
    </message>
    <message>
        <source>Working: %1</source>
        <translation>计算过程：%1</translation>
    </message>
    <message>
        <source>The working is in mm, N, MPa, Hz and s.</source>
        <translation>计算过程采用 mm、N、MPa、Hz 和 s。</translation>
    </message>
    <message>
        <source>As in %1.</source>
        <translation>同 %1。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1（续）</translation>
    </message>
    <message>
        <source>Fatigue calculation report</source>
        <translation>疲劳计算报告</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>文件编号</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>版次</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>编写</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>校对</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>程序</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Inputs of %1</source>
        <translation>输入：%1</translation>
    </message>
    <message>
        <source>Results of %1</source>
        <translation>结果：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>, revision %1</source>
        <translation>，版次 %1</translation>
    </message>
    <message>
        <source>Appendix %1</source>
        <translation>附录 %1</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Not proved</source>
        <translation>未能证实</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>无结果</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>不通过</translation>
    </message>
    <message>
        <source>%1 has no result.</source>
        <translation>%1没有结果。</translation>
    </message>
    <message>
        <source>%1: %2 = %3, against %4 required.</source>
        <translation>%1：%2 = %3，要求为 %4。</translation>
    </message>
    <message>
        <source>%1: %2 = %3.</source>
        <translation>%1：%2 = %3。</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>无结论</translation>
    </message>
    <message>
        <source>No requirement is set, so the results stand alone.</source>
        <translation>未设定要求，因此只给出结果。</translation>
    </message>
    <message>
        <source>It is the worst of %1 analyses with this verdict.</source>
        <translation>它是结论相同的 %1 项分析中最差的一项。</translation>
    </message>
    <message>
        <source>The verdict rests on the points below.</source>
        <translation>此结论以下列各点为前提。</translation>
    </message>
    <message>
        <source>It cannot pass while the points below stand.</source>
        <translation>下列各点未解决之前不能判为通过。</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求值</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Assumed, unconfirmed or in doubt</source>
        <translation>假定、未经证实或存疑之处</translation>
    </message>
    <message>
        <source>The stresses are linear elastic, but for those of a strain life. Values marked second-hand, unconfirmed or assumed must be checked against their sources before a part is signed off.</source>
        <translation>除应变寿命外，应力均为线弹性。标为转引、未经证实或假定的数值，须在零件签发前与其出处核对。</translation>
    </message>
    <message>
        <source>Left out of this report, and not passing: %1.</source>
        <translation>未列入本报告且未通过的分析：%1。</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>change the report</source>
        <translation>修改报告</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>报告(&amp;R)…</translation>
    </message>
    <message>
        <source>What happens to the life if …?</source>
        <translation>如果……寿命会怎样？</translation>
    </message>
    <message>
        <source>It is held back until the next key.</source>
        <translation>按下一个键之前不会显示。</translation>
    </message>
    <message>
        <source>Answer&apos;s figures</source>
        <translation>答案的图</translation>
    </message>
    <message>
        <source>%1 (superseded)</source>
        <translation>%1（已被取代）</translation>
    </message>
    <message>
        <source>Its least margin is %1 (%2).</source>
        <translation>其最小裕度为 %1（%2）。</translation>
    </message>
    <message>
        <source>.</source>
        <translation>。</translation>
    </message>
    <message>
        <source>Further rows, which are not shown: %1.</source>
        <translation>未显示的行数：%1。</translation>
    </message>
</context>
<context>
    <name>accuracy</name>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>SAE history</source>
        <translation>SAE 历程</translation>
    </message>
    <message>
        <source>The SAE&apos;s transmission history, as a sequence at any scale. It does not ship, and one series needs it.</source>
        <translation>SAE 的传动载荷历程，以任意比例的序列给出。程序不附带该历程，有一个系列需要它。</translation>
    </message>
    <message>
        <source>Own tests</source>
        <translation>自己的试验</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>数据系列</translation>
    </message>
    <message>
        <source>Tested life</source>
        <translation>试验寿命</translation>
    </message>
    <message>
        <source>Counted in</source>
        <translation>计量单位</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>飞行次数</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>块数</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Predicted by</source>
        <translation>预测来源</translation>
    </message>
    <message>
        <source>Or a typed life</source>
        <translation>或输入预测寿命</translation>
    </message>
    <message>
        <source>One specimen in each row, with the analysis that predicts it, or a typed prediction.</source>
        <translation>每行一个试件，附预测它的分析，或直接输入预测值。</translation>
    </message>
    <message>
        <source>Give either an analysis or a typed life.</source>
        <translation>请给出一个分析或输入一个寿命，二者取一。</translation>
    </message>
    <message>
        <source>“%1” gives no life in this unit.</source>
        <translation>“%1”没有以此单位给出的寿命。</translation>
    </message>
    <message>
        <source>Factors of 2 and 3</source>
        <translation>2 倍和 3 倍分散带</translation>
    </message>
    <message>
        <source>Tested life, in cycles or the series&apos; own unit</source>
        <translation>试验寿命（循环数或该系列自己的单位）</translation>
    </message>
    <message>
        <source>Predicted life</source>
        <translation>预测寿命</translation>
    </message>
    <message>
        <source>Lives</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Predicted over tested life. Marked rows reach over 2</source>
        <translation>预测寿命与试验寿命之比。标记行的比值可超过 2</translation>
    </message>
    <message>
        <source>Credit and doubts</source>
        <translation>出处与疑点</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Where the tests come from</source>
        <translation>试验的出处</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Every life</source>
        <translation>全部寿命</translation>
    </message>
    <message>
        <source>Predictions</source>
        <translation>预测数</translation>
    </message>
    <message>
        <source>Within a factor of 2</source>
        <translation>在 2 倍以内</translation>
    </message>
    <message>
        <source>Within a factor of 3</source>
        <translation>在 3 倍以内</translation>
    </message>
    <message>
        <source>Over 3 times too long</source>
        <translation>偏长 3 倍以上</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Coupons</source>
        <translation>试样</translation>
    </message>
    <message>
        <source>Open points are only indicative, and are not counted.</source>
        <translation>空心点仅供参考，不计入统计。</translation>
    </message>
    <message>
        <source>The keyholes under the SAE&apos;s history are left out, since that history does not ship.</source>
        <translation>SAE 历程下的锁孔试件未列入，因为程序不附带该历程。</translation>
    </message>
    <message>
        <source>Predicted against tested life. Above the line is unsafe</source>
        <translation>预测寿命对试验寿命。直线上方偏于危险</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Predicted over tested life</source>
        <translation>预测寿命与试验寿命之比</translation>
    </message>
    <message>
        <source>Predicted against tested</source>
        <translation>预测与试验对比</translation>
    </message>
    <message>
        <source>Every method&apos;s lives against published tests, and against your own.</source>
        <translation>各方法的寿命与已发表试验及自己的试验对比。</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1（%2 至 %3）</translation>
    </message>
    <message>
        <source>SSF %1, Kf %2 and DFR %3, on double-shear joints</source>
        <translation>双剪连接件上 SSF 为 %1，Kf 为 %2，DFR 为 %3</translation>
    </message>
    <message>
        <source>%1 on coupons, and %2 on joints of another alloy than the curves&apos;</source>
        <translation>试样上为 %1，合金与曲线不同的连接件上为 %2</translation>
    </message>
    <message>
        <source>%1 on coupons and %2 on joints, at constant amplitude</source>
        <translation>等幅载荷下试样上为 %1，连接件上为 %2</translation>
    </message>
    <message>
        <source>%1 on the 95/95 lives of its own paper&apos;s joints</source>
        <translation>对其论文中连接件的 95/95 寿命为 %1</translation>
    </message>
    <message>
        <source>%1 on one fitting, with assumed dimensions and spectra</source>
        <translation>一种接头上为 %1，其尺寸和谱为假定值</translation>
    </message>
    <message>
        <source>SSF, notched curves</source>
        <translation>SSF，缺口曲线</translation>
    </message>
    <message>
        <source>Kf, smooth curve</source>
        <translation>Kf，光滑曲线</translation>
    </message>
    <message>
        <source>Strain life</source>
        <translation>应变寿命</translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation>裂纹扩展</translation>
    </message>
    <message>
        <source>Vibration life</source>
        <translation>振动寿命</translation>
    </message>
    <message>
        <source>There are no tests to set this method&apos;s life against.</source>
        <translation>没有可与此方法的寿命对比的试验。</translation>
    </message>
    <message>
        <source>Predicted over tested life: %1. Over 1 is unsafe.</source>
        <translation>预测寿命与试验寿命之比：%1。大于 1 偏于危险。</translation>
    </message>
    <message>
        <source>One method is drawn series by series. Your own tests stand out against the rest in grey.</source>
        <translation>选定一种方法后按试验系列绘制。有自己的试验时，其余以灰色显示。</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Published tests</source>
        <translation>已发表的试验</translation>
    </message>
    <message>
        <source>SSF %1 and DFR %2, on double-shear joints; whole models are untested</source>
        <translation>双剪连接件上 SSF 为 %1，DFR 为 %2；整体模型未经试验</translation>
    </message>
    <message>
        <source>%1 on coupons; joints are untested</source>
        <translation>试样上为 %1；连接件未经试验</translation>
    </message>
    <message>
        <source>%1 on centre cracks; holes and overloads are untested</source>
        <translation>中心裂纹上为 %1；孔边裂纹和超载未经试验</translation>
    </message>
</context>
<context>
    <name>analyses</name>
    <message>
        <source>The library has no “%1”. It has: %2.</source>
        <translation>库中没有“%1”。现有：%2。</translation>
    </message>
    <message>
        <source>There is no kind “%1”. The kinds are: %2.</source>
        <translation>没有“%1”这一类型。现有类型：%2。</translation>
    </message>
    <message>
        <source>The values have been edited since they were copied from the library. Give them a source of their own.</source>
        <translation>这些数值从库中复制后已被修改。请另行注明其来源。</translation>
    </message>
</context>
<context>
    <name>app</name>
    <message>
        <source>There is no item “%1”. The items are: %2.</source>
        <translation>没有条目“%1”。现有条目：%2。</translation>
    </message>
    <message>
        <source>--figures and --report need a project with items in it.</source>
        <translation>--figures 和 --report 需要一个含有条目的项目。</translation>
    </message>
    <message>
        <source>Some items have no result. “jointlife-cli run” says why.</source>
        <translation>部分条目没有结果。运行“jointlife-cli run”可查看原因。</translation>
    </message>
    <message>
        <source>--units takes mm-N or in-lbf, not “%1”.</source>
        <translation>--units 只接受 mm-N 或 in-lbf，不接受“%1”。</translation>
    </message>
    <message>
        <source>JointLife</source>
        <translation>JointLife</translation>
    </message>
    <message>
        <source>The fatigue life of fastened joints.</source>
        <translation>紧固件连接的疲劳寿命。</translation>
    </message>
    <message>
        <source>A .jlife file to open.</source>
        <translation>要打开的 .jlife 文件。</translation>
    </message>
    <message>
        <source>Show the item with this name.</source>
        <translation>显示具有此名称的条目。</translation>
    </message>
    <message>
        <source>Open the tab with this title.</source>
        <translation>打开具有此标题的页面。</translation>
    </message>
    <message>
        <source>en or zh_CN, for this run.</source>
        <translation>en 或 zh_CN，仅用于本次运行。</translation>
    </message>
    <message>
        <source>Show numbers in mm-N or in-lbf, for this run.</source>
        <translation>以 mm-N 或 in-lbf 显示数值，仅用于本次运行。</translation>
    </message>
    <message>
        <source>Write every figure into a folder, and exit.</source>
        <translation>将全部插图写入文件夹，然后退出。</translation>
    </message>
    <message>
        <source>Wait for the results, save a picture of the window, and exit.</source>
        <translation>等待结果算出，保存窗口截图后退出。</translation>
    </message>
    <message>
        <source>Only one project can be opened at a time.</source>
        <translation>一次只能打开一个项目。</translation>
    </message>
    <message>
        <source>There is no display to open a window on. jointlife-cli needs none.</source>
        <translation>没有可用于打开窗口的显示环境。jointlife-cli 无需显示环境。</translation>
    </message>
    <message>
        <source>There is no language “%1”. The languages are: en, zh_CN.</source>
        <translation>没有语言“%1”。可用语言：en、zh_CN。</translation>
    </message>
    <message>
        <source>Write the calculation report as .pdf, .docx or .html, and exit.</source>
        <translation>将计算报告写为 .pdf、.docx 或 .html，然后退出。</translation>
    </message>
</context>
<context>
    <name>archive</name>
    <message>
        <source>An array is cut off, or is not a list of the type %1.</source>
        <translation>数组被截断，或不是 %1 类型的一维数组。</translation>
    </message>
    <message>
        <source>There is not enough memory to compress the data.</source>
        <translation>内存不足，无法压缩数据。</translation>
    </message>
</context>
<context>
    <name>base</name>
    <message>
        <source>%1 must be greater than zero, but is %2.</source>
        <translation>%1必须大于零，当前为 %2。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>Cannot read %1: it is larger than %2 MB.</source>
        <translation>无法读取 %1：文件大于 %2 MB。</translation>
    </message>
    <message>
        <source>%1 bytes at %2.%3</source>
        <translation>%1 bytes at %2.%3</translation>
    </message>
    <message>
        <source>Cannot write %1: it is not an ordinary file.</source>
        <translation>无法写入 %1：它不是普通文件。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>The calculation was cancelled. An edit, or Recalculate, starts it again.</source>
        <translation>计算已取消。作任何修改或选择“重新计算”即可重新开始。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>“%1” is not a number: put its sign first.</source>
        <translation>“%1”不是数：请把符号写在前面。</translation>
    </message>
    <message>
        <source>“%1” is not a number: use a decimal point and no thousands separator.</source>
        <translation>“%1”不是数值：请使用小数点，不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>“%1” is not a number in a known unit (%2).</source>
        <translation>“%1”不是数值，或其单位无法识别（可用：%2）。</translation>
    </message>
    <message>
        <source>Fusion</source>
        <translation>Fusion</translation>
    </message>
    <message>
        <source>Inter</source>
        <translation>Inter</translation>
    </message>
    <message>
        <source>Cannot write in the temporary folder: %1.</source>
        <translation>无法写入临时文件夹：%1。</translation>
    </message>
</context>
<context>
    <name>bracket</name>
    <message>
        <source>The bend</source>
        <translation>折弯处</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Bend radius</source>
        <translation>折弯半径</translation>
    </message>
    <message>
        <source>Kt of the bend</source>
        <translation>折弯处的 Kt</translation>
    </message>
    <message>
        <source>Niu and Glinka (unconfirmed)</source>
        <translation>Niu 和 Glinka（未经证实）</translation>
    </message>
    <message>
        <source>Winkler&apos;s curved beam, on the inside</source>
        <translation>Winkler 曲梁，内侧</translation>
    </message>
    <message>
        <source>The modes reach only %1 Hz, and should reach %2 Hz, 1.5 times the load&apos;s highest frequency. Resonances are missed, so the life may be far too long.</source>
        <translation>模态只到 %1 Hz，而应达到 %2 Hz，即载荷最高频率的 1.5 倍。有共振被遗漏，寿命可能远远偏长。</translation>
    </message>
    <message>
        <source>The elements are too large to show the stress round a washer, so the holes&apos; lives may be too long. Choose %1 or less.</source>
        <translation>单元过大，无法反映垫圈周围的应力，孔的寿命可能偏长。请选择 %1 或更小。</translation>
    </message>
    <message>
        <source>%1 is unconfirmed: check it against its source.</source>
        <translation>%1 未经证实：请对照其来源核实。</translation>
    </message>
    <message>
        <source>The fit for a fillet&apos;s Kt</source>
        <translation>圆角 Kt 的拟合式</translation>
    </message>
    <message>
        <source>At a gusset&apos;s toe the stress depends on the mesh, and a weld there is not rated.</source>
        <translation>角撑板端部的应力取决于网格，该处的焊缝未作评定。</translation>
    </message>
    <message>
        <source>Only the washers hold the foot. Its contact and friction are left out, so the real frequencies may be higher.</source>
        <translation>底脚仅由垫圈固定。其接触和摩擦未计入，实际频率可能更高。</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部位</translation>
    </message>
    <message>
        <source>RMS stress</source>
        <translation>应力 RMS</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>Worst axis</source>
        <translation>最严重的轴</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求值</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Profile and foot, to scale</source>
        <translation>截面和底脚，按比例</translation>
    </message>
    <message>
        <source>Life by part</source>
        <translation>各部位的寿命</translation>
    </message>
    <message>
        <source>Life map</source>
        <translation>寿命云图</translation>
    </message>
    <message>
        <source>Life of the sheet, without the holes</source>
        <translation>板材的寿命（不含孔）</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部位</translation>
    </message>
    <message>
        <source>The worst place of each part</source>
        <translation>各部位最严重的位置</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Mode shapes</source>
        <translation>振型</translation>
    </message>
    <message>
        <source>Bracket: %1</source>
        <translation>支架：%1</translation>
    </message>
    <message>
        <source>Shells on %1 nodes, without holes. Rigid bolts hold their washers, and the box is rigid. A static correction stands for the modes left out.</source>
        <translation>%1 个节点的壳模型，不含孔。刚性螺栓固定其垫圈，设备盒为刚体。略去的模态以静力修正代替。</translation>
    </message>
    <message>
        <source>The critical hole: %1</source>
        <translation>危险孔：%1</translation>
    </message>
    <message>
        <source>The nominal stress is the greatest round the washer&apos;s rim. It takes the Kt of an open hole in tension and in bending, and that of the pin&apos;s bearing.</source>
        <translation>名义应力取垫圈边缘一周的最大值，乘以开孔受拉和受弯的 Kt 以及销钉挤压的 Kt。</translation>
    </message>
    <message>
        <source>Weakest part</source>
        <translation>最薄弱的部位</translation>
    </message>
    <message>
        <source>First mode</source>
        <translation>一阶模态</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Life of the sheet</source>
        <translation>板材的寿命</translation>
    </message>
    <message>
        <source>Life of the holes</source>
        <translation>孔的寿命</translation>
    </message>
    <message>
        <source>Life of the bolts</source>
        <translation>螺栓的寿命</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Modes, with their effective mass</source>
        <translation>模态及其有效质量</translation>
    </message>
    <message>
        <source>CalculiX deck</source>
        <translation>CalculiX 输入文件</translation>
    </message>
    <message>
        <source>Nastran deck</source>
        <translation>Nastran 输入文件</translation>
    </message>
    <message>
        <source>Bracket on a shaker</source>
        <translation>振动台上的支架</translation>
    </message>
    <message>
        <source>An L, Z, U or T bracket with its equipment: the life of its bends, holes and bolts.</source>
        <translation>带设备的 L、Z、U 或 T 形支架：折弯处、孔和螺栓的寿命。</translation>
    </message>
    <message>
        <source>Bracket</source>
        <translation>支架</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Its profile lies in x and z, and its foot on the shaker.</source>
        <translation>其截面位于 x-z 平面内，底脚置于振动台上。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Its stiffness, density, S-N curve and notch constant.</source>
        <translation>其刚度、密度、S-N 曲线和缺口常数。</translation>
    </message>
    <message>
        <source>Of the sheet.</source>
        <translation>板材的厚度。</translation>
    </message>
    <message>
        <source>Foot</source>
        <translation>底脚</translation>
    </message>
    <message>
        <source>Its outside length, along x.</source>
        <translation>沿 x 的外侧长度。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>From the underside of the foot.</source>
        <translation>从底脚下表面算起。</translation>
    </message>
    <message>
        <source>Top flange</source>
        <translation>顶部翻边</translation>
    </message>
    <message>
        <source>Its outside length.</source>
        <translation>其外侧长度。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Along y.</source>
        <translation>沿 y。</translation>
    </message>
    <message>
        <source>Inside each bend, or of a T&apos;s fillets.</source>
        <translation>各折弯处的内半径，或 T 形的圆角半径。</translation>
    </message>
    <message>
        <source>Gussets</source>
        <translation>角撑板</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>In the middle</source>
        <translation>位于中间</translation>
    </message>
    <message>
        <source>At both sides</source>
        <translation>位于两侧</translation>
    </message>
    <message>
        <source>Between the foot and each upright.</source>
        <translation>位于底脚与各立板之间。</translation>
    </message>
    <message>
        <source>Gusset&apos;s size</source>
        <translation>角撑板尺寸</translation>
    </message>
    <message>
        <source>Along both legs, from the outside corner.</source>
        <translation>从外角起沿两边的长度。</translation>
    </message>
    <message>
        <source>Gusset&apos;s thickness</source>
        <translation>角撑板厚度</translation>
    </message>
    <message>
        <source>Blank is the sheet&apos;s.</source>
        <translation>留空则取板材厚度。</translation>
    </message>
    <message>
        <source>On the bending stress inside a bend, or in a T&apos;s fillets. Blank has it worked out.</source>
        <translation>作用于折弯内侧或 T 形圆角处的弯曲应力。留空则自动计算。</translation>
    </message>
    <message>
        <source>Element size</source>
        <translation>单元尺寸</translation>
    </message>
    <message>
        <source>Blank has one chosen.</source>
        <translation>留空则自动选择。</translation>
    </message>
    <message>
        <source>Blank takes all up to 1.5 times the load&apos;s highest frequency, and at least 6. A static correction stands for the rest.</source>
        <translation>留空则取至载荷最高频率 1.5 倍的全部模态，且至少 6 阶。其余以静力修正代替。</translation>
    </message>
    <message>
        <source>Shown part</source>
        <translation>显示的部位</translation>
    </message>
    <message>
        <source>A click in the table of parts sets it. Blank shows the weakest.</source>
        <translation>在部位表中点击即可设定。留空则显示最薄弱者。</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Of a rigid box on the last leg, or between a U&apos;s two. It may be 0.</source>
        <translation>位于最后一条边上或 U 形两边之间的刚性盒的质量。可以为 0。</translation>
    </message>
    <message>
        <source>Centre of gravity</source>
        <translation>重心</translation>
    </message>
    <message>
        <source>Its distance from the face of the leg.</source>
        <translation>重心到该边表面的距离。</translation>
    </message>
    <message>
        <source>Rows of bolts</source>
        <translation>螺栓排数</translation>
    </message>
    <message>
        <source>Along the leg.</source>
        <translation>沿该边方向。</translation>
    </message>
    <message>
        <source>In each row</source>
        <translation>每排个数</translation>
    </message>
    <message>
        <source>Across the width.</source>
        <translation>沿宽度方向。</translation>
    </message>
    <message>
        <source>Length of the box</source>
        <translation>设备盒长度</translation>
    </message>
    <message>
        <source>From the leg&apos;s free end. Blank covers all of its flat.</source>
        <translation>从该边的自由端算起。留空则覆盖整个平直段。</translation>
    </message>
    <message>
        <source>Centre, along</source>
        <translation>重心，纵向</translation>
    </message>
    <message>
        <source>How far the centre of gravity lies from the box&apos;s middle, towards the leg&apos;s free end.</source>
        <translation>重心偏离盒中心的距离，朝向该边的自由端。</translation>
    </message>
    <message>
        <source>Centre, across</source>
        <translation>重心，横向</translation>
    </message>
    <message>
        <source>The same along y.</source>
        <translation>沿 y 的同一偏移。</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>安装</translation>
    </message>
    <message>
        <source>Bolted to</source>
        <translation>固定于</translation>
    </message>
    <message>
        <source>The shaker</source>
        <translation>振动台</translation>
    </message>
    <message>
        <source>A plate</source>
        <translation>一块板</translation>
    </message>
    <message>
        <source>A plate is of the same material, and clamped to the shaker all round.</source>
        <translation>该板材料相同，四周固支于振动台。</translation>
    </message>
    <message>
        <source>Plate&apos;s length</source>
        <translation>板长</translation>
    </message>
    <message>
        <source>Along x.</source>
        <translation>沿 x。</translation>
    </message>
    <message>
        <source>Plate&apos;s width</source>
        <translation>板宽</translation>
    </message>
    <message>
        <source>Plate&apos;s thickness</source>
        <translation>板厚</translation>
    </message>
    <message>
        <source>Along the foot, or on each side of a T.</source>
        <translation>沿底脚方向，或 T 形的每一侧。</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>Of all the bolts.</source>
        <translation>适用于所有螺栓。</translation>
    </message>
    <message>
        <source>Washer</source>
        <translation>垫圈</translation>
    </message>
    <message>
        <source>The diameter that a bolt holds. Blank is twice its own.</source>
        <translation>螺栓夹持的直径。留空则为其直径的两倍。</translation>
    </message>
    <message>
        <source>Edge distance</source>
        <translation>边距</translation>
    </message>
    <message>
        <source>From the outer bolts to the ends of the flat. Blank is 1.5 diameters.</source>
        <translation>外侧螺栓到平直段端部的距离。留空则为 1.5 倍直径。</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Bolts</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>Of the bolts&apos; material, unnotched.</source>
        <translation>螺栓材料的无缺口曲线。</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>折弯处</translation>
    </message>
    <message>
        <source>Far bend</source>
        <translation>远端折弯处</translation>
    </message>
    <message>
        <source>Top bend</source>
        <translation>顶部折弯处</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>立板</translation>
    </message>
    <message>
        <source>Far upright</source>
        <translation>远端立板</translation>
    </message>
    <message>
        <source>Gusset</source>
        <translation>角撑板</translation>
    </message>
    <message>
        <source>Mounting plate</source>
        <translation>安装板</translation>
    </message>
    <message>
        <source>A bolt takes all the load of its washer. A moment there adds a tension, over the way to the nearer end of the flat.</source>
        <translation>螺栓承受其垫圈上的全部载荷。该处的力矩除以到平直段较近端的距离，作为附加拉力。</translation>
    </message>
    <message>
        <source>Bolt %1</source>
        <translation>螺栓 %1</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>孔 %1</translation>
    </message>
    <message>
        <source>Hole %1, in the plate</source>
        <translation>孔 %1（安装板上）</translation>
    </message>
    <message>
        <source>One bolt alone holds the torque about its axis by friction, which is assumed and not rated. Check it for slip, or use two.</source>
        <translation>单个螺栓绕其轴线的扭矩仅靠摩擦承担，这是假定，未作评定。请校核是否滑移，或改用两个螺栓。</translation>
    </message>
</context>
<context>
    <name>common</name>
    <message>
        <source>Rows with the same name make a curve over this ratio.</source>
        <translation>同名的各行构成随此比值变化的曲线。</translation>
    </message>
    <message>
        <source>“%1” is listed twice.</source>
        <translation>“%1”重复列出。</translation>
    </message>
    <message>
        <source>The table has no row “%1”. It has: %2.</source>
        <translation>表中没有“%1”这一行。现有：%2。</translation>
    </message>
    <message>
        <source>The curve “%1” does not reach a ratio of %2.</source>
        <translation>曲线“%1”未覆盖比值 %2。</translation>
    </message>
    <message>
        <source>Table rows</source>
        <translation>表格行数</translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation>未经证实</translation>
    </message>
    <message>
        <source>%1 = %2 for “%3”</source>
        <translation>%1 = %2（“%3”）</translation>
    </message>
    <message>
        <source>%1 is extrapolated: its table does not reach %2.</source>
        <translation>%1 为外推值：其表格未覆盖 %2。</translation>
    </message>
    <message>
        <source>The local stress reaches %1, past the yield strength of %2. The notch yields, which this elastic method leaves out.</source>
        <translation>局部应力达到 %1，超过屈服强度 %2。缺口发生屈服，而本弹性方法未计入这一点。</translation>
    </message>
    <message>
        <source>%1 (unconfirmed)</source>
        <translation>%1（未确认）</translation>
    </message>
    <message>
        <source>Equivalent amplitude</source>
        <translation>等效幅值</translation>
    </message>
    <message>
        <source>Amplitude on the curve</source>
        <translation>曲线上的幅值</translation>
    </message>
    <message>
        <source>Walker&apos;s exponent</source>
        <translation>Walker 指数</translation>
    </message>
    <message>
        <source>Walker</source>
        <translation>Walker</translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation>最大应力</translation>
    </message>
    <message>
        <source>Stress ratio</source>
        <translation>应力比</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>屈服强度</translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation>抗拉强度</translation>
    </message>
    <message>
        <source>%1; a compressive mean counts as 0</source>
        <translation>%1；压缩平均应力按 0 计</translation>
    </message>
    <message>
        <source>Gerber</source>
        <translation>Gerber</translation>
    </message>
    <message>
        <source>Soderberg</source>
        <translation>Soderberg</translation>
    </message>
    <message>
        <source>Goodman</source>
        <translation>Goodman</translation>
    </message>
    <message>
        <source>Mean stress</source>
        <translation>平均应力</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The curve&apos;s own</source>
        <translation>曲线自带</translation>
    </message>
    <message>
        <source>How a steady stress shortens the life. A handbook fit has its own rule.</source>
        <translation>稳态应力使寿命缩短的规律。手册拟合式自带修正方法。</translation>
    </message>
    <message>
        <source>The mean stress at which no amplitude is left.</source>
        <translation>许用幅值降为零时的平均应力。</translation>
    </message>
    <message>
        <source>Walker&apos;s γ</source>
        <translation>Walker 指数 γ</translation>
    </message>
    <message>
        <source>Seq = Smax^(1−γ)·Sa^γ. 0.5 is Smith-Watson-Topper; 1 ignores the mean.</source>
        <translation>Seq = Smax^(1−γ)·Sa^γ。取 0.5 即 Smith-Watson-Topper；取 1 则不计平均应力。</translation>
    </message>
    <message>
        <source>own value</source>
        <translation>自定值</translation>
    </message>
    <message>
        <source>edited from </source>
        <translation>改自 </translation>
    </message>
    <message>
        <source>edited from %1</source>
        <translation>修改自 %1</translation>
    </message>
    <message>
        <source>%1 is unconfirmed: check it against its source.</source>
        <translation>%1 未经证实：请对照其来源核实。</translation>
    </message>
    <message>
        <source>%1 is assumed.</source>
        <translation>%1为假定值。</translation>
    </message>
    <message>
        <source>How far the values are confirmed. Results that rest on unconfirmed or assumed values say so.</source>
        <translation>数值得到证实的程度。依据未经证实或假定数值的结果会加以注明。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Where the values come from. It is quoted in the working.</source>
        <translation>数值的出处，将在计算过程中引用。</translation>
    </message>
    <message>
        <source>Secondary bending is left out. In a single lap joint that is free to bend, the life can then be 5 to 10 times too long.</source>
        <translation>未计入次弯曲。对于可自由弯曲的单搭接连接，寿命可能因此偏长 5 至 10 倍。</translation>
    </message>
    <message>
        <source>%1 is estimated.</source>
        <translation>%1 为估算值。</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>%1, flights</source>
        <translation>%1，飞行次数</translation>
    </message>
    <message>
        <source>Life in cycles</source>
        <translation>寿命（循环数）</translation>
    </message>
    <message>
        <source>Life in blocks</source>
        <translation>寿命（块数）</translation>
    </message>
    <message>
        <source>Life in time</source>
        <translation>寿命（时间）</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>飞行次数</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>“%1” has no material. Give it one, or choose the constants here.</source>
        <translation>“%1”没有材料。请为它指定材料，或在此选择常数。</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Described</source>
        <translation>描述方式</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>在此输入</translation>
    </message>
    <message>
        <source>By a joint</source>
        <translation>取自连接件</translation>
    </message>
    <message>
        <source>By a Nastran model</source>
        <translation>由 Nastran 模型给出</translation>
    </message>
    <message>
        <source>A joint or a model gives the hole, its loads and its material.</source>
        <translation>连接件或模型给出孔、载荷和材料。</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>All its holes are tried, and the one with the shortest life is shown.</source>
        <translation>计算它的所有孔，显示寿命最短的一个。</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Its shown hole is taken, with its flight.</source>
        <translation>取它所显示的孔及其飞行历程。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>One block of nominal stresses, which repeats until failure.</source>
        <translation>一个名义应力块，重复直至破坏。</translation>
    </message>
    <message>
        <source>σref at factor 1</source>
        <translation>系数为 1 时的 σref</translation>
    </message>
    <message>
        <source>The stress that a spectrum of load factors multiplies.</source>
        <translation>载荷系数谱所乘的应力。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>The plate&apos;s</source>
        <translation>取板的材料</translation>
    </message>
    <message>
        <source>A set of constants, or a material that has them.</source>
        <translation>一组常数，或含有这些常数的材料。</translation>
    </message>
    <message>
        <source>Other constants, in place of those of the plate&apos;s material.</source>
        <translation>用其他常数代替板材料的常数。</translation>
    </message>
    <message>
        <source>This is hole %1, which “%2” shows. Another may have a shorter life.</source>
        <translation>这是“%2”所显示的孔 %1。其他孔的寿命可能更短。</translation>
    </message>
    <message>
        <source>Find its strain life</source>
        <translation>求其应变寿命</translation>
    </message>
    <message>
        <source>Rayleigh&apos;s amplitudes, from an RMS stress</source>
        <translation>由均方根应力得到的瑞利幅值</translation>
    </message>
    <message>
        <source>This is hole %1, which “%2” shows. By SSF, hole %3 is worse: show that one too.</source>
        <translation>这是“%2”所显示的孔 %1。按 SSF，孔 %3 更危险：请也查看该孔。</translation>
    </message>
</context>
<context>
    <name>crack</name>
    <message>
        <source>A fastener hole has a through or a corner crack, and no centre crack.</source>
        <translation>紧固件孔只有穿透裂纹或角裂纹，没有中心裂纹。</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Crack</source>
        <translation>裂纹</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Through, at the hole</source>
        <translation>孔边穿透裂纹</translation>
    </message>
    <message>
        <source>Corner, at the hole</source>
        <translation>孔边角裂纹</translation>
    </message>
    <message>
        <source>Centre, with no hole</source>
        <translation>中心裂纹，无孔</translation>
    </message>
    <message>
        <source>A corner crack grows along the face and along the bore, until it breaks through.</source>
        <translation>角裂纹沿表面和孔壁扩展，直至穿透。</translation>
    </message>
    <message>
        <source>Cracks</source>
        <translation>裂纹</translation>
    </message>
    <message>
        <source>Initial length c</source>
        <translation>初始长度 c</translation>
    </message>
    <message>
        <source>From the hole&apos;s edge, or half of a centre crack. Blank takes the joint&apos;s, or the customary flaw.</source>
        <translation>自孔边量起，或为中心裂纹的半长。留空则取连接件的值或惯用缺陷尺寸。</translation>
    </message>
    <message>
        <source>Initial depth a</source>
        <translation>初始深度 a</translation>
    </message>
    <message>
        <source>Along the bore. Blank takes the length.</source>
        <translation>沿孔壁。留空则取长度。</translation>
    </message>
    <message>
        <source>Final length</source>
        <translation>终止长度</translation>
    </message>
    <message>
        <source>Growth stops here, if the crack is not critical before. It may be blank.</source>
        <translation>若此前未达临界，扩展到此为止。可留空。</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>板条</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Of the hole, which is in the middle.</source>
        <translation>位于板条中央的孔的直径。</translation>
    </message>
    <message>
        <source>Width W</source>
        <translation>宽度 W</translation>
    </message>
    <message>
        <source>Of the strip.</source>
        <translation>板条的尺寸。</translation>
    </message>
    <message>
        <source>Thickness t</source>
        <translation>厚度 t</translation>
    </message>
    <message>
        <source>Pin&apos;s share</source>
        <translation>钉传比例</translation>
    </message>
    <message>
        <source>The part of the whole load that the pin takes.</source>
        <translation>总载荷中由销钉传递的部分。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Stresses are on</source>
        <translation>应力所在截面</translation>
    </message>
    <message>
        <source>The net section</source>
        <translation>净截面</translation>
    </message>
    <message>
        <source>The gross section</source>
        <translation>毛截面</translation>
    </message>
    <message>
        <source>They are the whole load over that section, before it is cracked.</source>
        <translation>应力为总载荷除以开裂前的该截面面积。</translation>
    </message>
    <message>
        <source>Limit stress</source>
        <translation>限制应力</translation>
    </message>
    <message>
        <source>The crack is critical under this, or under the spectrum&apos;s maximum if that is higher.</source>
        <translation>按此应力求临界裂纹；若谱的最大值更高，则按后者。</translation>
    </message>
    <message>
        <source>Limit load factor</source>
        <translation>限制载荷系数</translation>
    </message>
    <message>
        <source>The limit load over the spectrum&apos;s maximum. The crack is critical under it. Blank is 1.</source>
        <translation>限制载荷与谱最大值之比，按它求临界裂纹。留空为 1。</translation>
    </message>
    <message>
        <source>Secondary bending</source>
        <translation>次弯曲</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>不计</translation>
    </message>
    <message>
        <source>As tension</source>
        <translation>按拉伸计</translation>
    </message>
    <message>
        <source>The formulas have no bending. To take its surface stress as tension errs on the safe side, by a wide margin.</source>
        <translation>公式不含弯曲。把弯曲的表面应力按拉伸计，结果很保守。</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>扩展律</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Detectable length</source>
        <translation>可检长度</translation>
    </message>
    <message>
        <source>Of a through crack that the inspection is sure to find. It gives the interval. Blank takes the joint&apos;s.</source>
        <translation>检查必能发现的穿透裂纹长度，用于求检查间隔。留空则取连接件的值。</translation>
    </message>
    <message>
        <source>Inspection factor</source>
        <translation>检查系数</translation>
    </message>
    <message>
        <source>It divides both lives. 2 is customary, and is unconfirmed.</source>
        <translation>两个寿命都除以它。惯用值为 2，未经证实。</translation>
    </message>
    <message>
        <source>Retardation</source>
        <translation>迟滞</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Willenborg</source>
        <translation>Willenborg</translation>
    </message>
    <message>
        <source>An overload slows the cycles after it. Levels are then taken in their listed order.</source>
        <translation>超载使其后的循环扩展变慢。此时各级按所列顺序作用。</translation>
    </message>
    <message>
        <source>Shut-off ratio Rso</source>
        <translation>截止比 Rso</translation>
    </message>
    <message>
        <source>An overload this many times the next peak stops the crack. It is fitted to tests, and has no safe default.</source>
        <translation>超载达到下一峰值的这么多倍时裂纹停止。它由试验拟合，没有安全的默认值。</translation>
    </message>
    <message>
        <source>Plastic zone</source>
        <translation>塑性区</translation>
    </message>
    <message>
        <source>Plane stress</source>
        <translation>平面应力</translation>
    </message>
    <message>
        <source>Plane strain</source>
        <translation>平面应变</translation>
    </message>
    <message>
        <source>In plane strain it is a third as long, and retards less.</source>
        <translation>平面应变时其长度为三分之一，迟滞较小。</translation>
    </message>
    <message>
        <source>First inspection</source>
        <translation>首次检查</translation>
    </message>
    <message>
        <source>First inspection, in blocks</source>
        <translation>首次检查，块数</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>检查间隔</translation>
    </message>
    <message>
        <source>Interval, in blocks</source>
        <translation>检查间隔，块数</translation>
    </message>
    <message>
        <source>Growth life</source>
        <translation>扩展寿命</translation>
    </message>
    <message>
        <source>Unretarded</source>
        <translation>不计迟滞</translation>
    </message>
    <message>
        <source>Unretarded, in blocks</source>
        <translation>不计迟滞，块数</translation>
    </message>
    <message>
        <source>Critical length</source>
        <translation>临界长度</translation>
    </message>
    <message>
        <source>Initial K</source>
        <translation>初始 K</translation>
    </message>
    <message>
        <source>Initial K in the bore</source>
        <translation>孔壁处的初始 K</translation>
    </message>
    <message>
        <source>Breakthrough, in blocks</source>
        <translation>穿透时的块数</translation>
    </message>
    <message>
        <source>Length at breakthrough</source>
        <translation>穿透时的长度</translation>
    </message>
    <message>
        <source>Crack growth</source>
        <translation>裂纹扩展</translation>
    </message>
    <message>
        <source>A crack&apos;s growth from a hole, its critical length, and when to inspect.</source>
        <translation>孔边裂纹的扩展、临界长度和检查时机。</translation>
    </message>
    <message>
        <source>The crack&apos;s length (%1) is not under the ligament (%2) that the width leaves.</source>
        <translation>裂纹长度（%1）不小于宽度所留的韧带（%2）。</translation>
    </message>
    <message>
        <source>The crack&apos;s depth (%1) is not under the thickness (%2): it is a through crack.</source>
        <translation>裂纹深度（%1）不小于厚度（%2）：这是穿透裂纹。</translation>
    </message>
    <message>
        <source>The final length is not over the initial one.</source>
        <translation>终止长度不大于初始长度。</translation>
    </message>
    <message>
        <source>The block has no cycles.</source>
        <translation>载荷块中没有循环。</translation>
    </message>
    <message>
        <source>The stresses are beyond the range of numbers. Check the units of the loads.</source>
        <translation>应力超出数值范围。请检查载荷的单位。</translation>
    </message>
    <message>
        <source>Retardation needs the yield strength, which “%1” lacks.</source>
        <translation>迟滞需要屈服强度，而“%1”没有给出。</translation>
    </message>
    <message>
        <source>Inspections</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Crack length</source>
        <translation>裂纹长度</translation>
    </message>
    <message>
        <source>Length c</source>
        <translation>长度 c</translation>
    </message>
    <message>
        <source>Depth a</source>
        <translation>深度 a</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>临界</translation>
    </message>
    <message>
        <source>Detectable</source>
        <translation>可检</translation>
    </message>
    <message>
        <source>On the face</source>
        <translation>表面处</translation>
    </message>
    <message>
        <source>In the bore</source>
        <translation>孔壁处</translation>
    </message>
    <message>
        <source>Toughness Kc</source>
        <translation>断裂韧度 Kc</translation>
    </message>
    <message>
        <source>Length of a through crack</source>
        <translation>穿透裂纹的长度</translation>
    </message>
    <message>
        <source>Gross stress</source>
        <translation>毛截面应力</translation>
    </message>
    <message>
        <source>Fracture</source>
        <translation>断裂</translation>
    </message>
    <message>
        <source>Net-section yield</source>
        <translation>净截面屈服</translation>
    </message>
    <message>
        <source>Used by the most harmful level</source>
        <translation>危害最大的一级所用的范围</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>Crack length at hole %1</source>
        <translation>孔 %1 处的裂纹长度</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Residual strength</source>
        <translation>剩余强度</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>扩展律</translation>
    </message>
    <message>
        <source>Growth law: %1</source>
        <translation>扩展律：%1</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>块数</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>The crack&apos;s growth</source>
        <translation>裂纹的扩展</translation>
    </message>
    <message>
        <source>%1 of the life is spent outside %2.</source>
        <translation>寿命的 %1 处于以下范围之外：%2。</translation>
    </message>
    <message>
        <source>A crack under about %1 (an unconfirmed limit) is a small crack, and can outrun every law here.</source>
        <translation>小于约 %1（此界限未经证实）的裂纹为小裂纹，其扩展可快于这里的任何扩展律。</translation>
    </message>
    <message>
        <source>d/W = %1 is outside the range that K was checked for, 0.05 to 0.4.</source>
        <translation>d/W = %1，超出 K 已校核的范围 0.05 至 0.4。</translation>
    </message>
    <message>
        <source>the range of c/d that K was checked for, 0.05 to 1.5</source>
        <translation>K 已校核的 c/d 范围 0.05 至 1.5</translation>
    </message>
    <message>
        <source>the corner fit&apos;s range of a/c, 0.2 to 2</source>
        <translation>角裂纹拟合式的 a/c 范围 0.2 至 2</translation>
    </message>
    <message>
        <source>d/2t = %1 is outside the corner fit&apos;s range, 0.5 to 2.</source>
        <translation>d/2t = %1，超出角裂纹拟合式的范围 0.5 至 2。</translation>
    </message>
    <message>
        <source>A corner crack can break at KIc, which is under a thin sheet&apos;s Kc. Check which of them the toughness is.</source>
        <translation>角裂纹可能在 KIc 下断裂，它低于薄板的 Kc。请核对所给韧度是哪一个。</translation>
    </message>
    <message>
        <source>The initial crack is critical already, by %1, so there is no life.</source>
        <translation>初始裂纹已因%1达到临界，因此没有寿命。</translation>
    </message>
    <message>
        <source>net-section yield</source>
        <translation>净截面屈服</translation>
    </message>
    <message>
        <source>The corner crack runs before it breaks through, so no inspection for a through crack will find it.</source>
        <translation>角裂纹在穿透之前即失稳，针对穿透裂纹的检查发现不了它。</translation>
    </message>
    <message>
        <source>The crack stops at %1: no cycle passes the threshold, or opens it. A slightly higher load may start it again.</source>
        <translation>裂纹止于 %1：没有循环超过门槛值或使其张开。载荷略增即可能使它再次扩展。</translation>
    </message>
    <message>
        <source>The crack is critical before it is detectable, so no interval is safe.</source>
        <translation>裂纹在可检之前已达临界，没有安全的检查间隔。</translation>
    </message>
    <message>
        <source>Without a toughness the crack never fractures, so the critical length and the life may be too long.</source>
        <translation>没有断裂韧度则裂纹永不断裂，临界长度和寿命可能偏长。</translation>
    </message>
    <message>
        <source>Without a yield strength, net-section yield is not checked. Thin sheet often yields before it fractures.</source>
        <translation>没有屈服强度，未校核净截面屈服。薄板常在断裂之前屈服。</translation>
    </message>
    <message>
        <source>The customary flaw of %1 is assumed.</source>
        <translation>假定惯用的缺陷尺寸 %1。</translation>
    </message>
    <message>
        <source>Some cycles have R over 0.3, and Paris&apos;s law ignores R. Unless its constants are for such a ratio, the life is too long.</source>
        <translation>有些循环的 R 大于 0.3，而 Paris 公式不计 R。除非其常数对应这样的应力比，否则寿命偏长。</translation>
    </message>
    <message>
        <source>the table of growth rates</source>
        <translation>扩展速率表</translation>
    </message>
    <message>
        <source>Retardation lengthens the life %1 times. Underloads, which undo it, are ignored, and Rso must come from tests under a like spectrum.</source>
        <translation>迟滞使寿命变为 %1 倍。未计抵消迟滞的压载，且 Rso 须来自相似载荷谱下的试验。</translation>
    </message>
    <message>
        <source>Under a reversed load the pin still wedges the crack open, which a typed hole leaves out. A joint takes it in.</source>
        <translation>反向载荷下销钉仍会楔开裂纹，直接输入的孔未计此效应。连接件会计入。</translation>
    </message>
    <message>
        <source>Secondary bending is left out, and speeds the crack in a single lap. Taken as tension, which overstates it, it leaves %1 of the life.</source>
        <translation>未计次弯曲，它在单搭接中加快裂纹扩展。若按拉伸计（偏于夸大），寿命只剩 %1。</translation>
    </message>
    <message>
        <source>Take it as tension</source>
        <translation>按拉伸计</translation>
    </message>
    <message>
        <source>Secondary bending is left out, and speeds the crack in a single lap.</source>
        <translation>未计次弯曲，它在单搭接中加快裂纹扩展。</translation>
    </message>
    <message>
        <source>The countersink is left out. It raises K while the crack is short.</source>
        <translation>未计沉头窝。裂纹较短时它使 K 增大。</translation>
    </message>
    <message>
        <source>The hole stands alone in its strip. No load is shed to other fasteners, and interference and cold expansion earn no credit.</source>
        <translation>孔在其板条中单独计算。不计向其他紧固件卸载，也不计干涉和冷挤压的收益。</translation>
    </message>
    <message>
        <source>Hole diameter</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Nearness to the hole</source>
        <translation>与孔的接近程度</translation>
    </message>
    <message>
        <source>Factor for remote tension</source>
        <translation>远场拉伸系数</translation>
    </message>
    <message>
        <source>Newman</source>
        <translation>Newman</translation>
    </message>
    <message>
        <source>Factor for a wedge in the hole</source>
        <translation>孔内楔力系数</translation>
    </message>
    <message>
        <source>Both together</source>
        <translation>二者合计</translation>
    </message>
    <message>
        <source>its last two factors are fitted to finite elements</source>
        <translation>最后两个因子由有限元拟合</translation>
    </message>
    <message>
        <source>Factor for the width</source>
        <translation>宽度系数</translation>
    </message>
    <message>
        <source>The initial crack</source>
        <translation>初始裂纹</translation>
    </message>
    <message>
        <source>The initial crack, at hole %1</source>
        <translation>孔 %1 处的初始裂纹</translation>
    </message>
    <message>
        <source>Angles are in degrees.</source>
        <translation>角度以度计。</translation>
    </message>
    <message>
        <source>Highest stress, on the gross section</source>
        <translation>毛截面上的最大应力</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>K of a through crack</source>
        <translation>穿透裂纹的 K</translation>
    </message>
    <message>
        <source>K of the corner crack, 10° from the face</source>
        <translation>角裂纹距表面 10° 处的 K</translation>
    </message>
    <message>
        <source>Newman and Raju</source>
        <translation>Newman 和 Raju</translation>
    </message>
    <message>
        <source>The same, 10° from the bore</source>
        <translation>同上，距孔壁 10°</translation>
    </message>
    <message>
        <source>The shorter of those for fracture and for net-section yield.</source>
        <translation>取断裂和净截面屈服二者中较短的。</translation>
    </message>
    <message>
        <source>Limit stress, on the gross section</source>
        <translation>毛截面上的限制应力</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>屈服强度</translation>
    </message>
    <message>
        <source>By net-section yield</source>
        <translation>按净截面屈服</translation>
    </message>
    <message>
        <source>Where K reaches Kc</source>
        <translation>K 达到 Kc 之处</translation>
    </message>
    <message>
        <source>The ligament&apos;s end</source>
        <translation>韧带的尽头</translation>
    </message>
    <message>
        <source>Life and inspections</source>
        <translation>寿命与检查</translation>
    </message>
    <message>
        <source>Life without retardation, in blocks</source>
        <translation>不计迟滞的寿命，块数</translation>
    </message>
    <message>
        <source>the integral of dc over the growth in one block</source>
        <translation>dc 除以每块扩展量的积分</translation>
    </message>
    <message>
        <source>Taken from Kmax and Kmin</source>
        <translation>从 Kmax 和 Kmin 中扣除</translation>
    </message>
    <message>
        <source>Willenborg, generalised</source>
        <translation>广义 Willenborg 模型</translation>
    </message>
    <message>
        <source>Life with it, cycle by cycle</source>
        <translation>计迟滞的寿命，逐循环计算</translation>
    </message>
    <message>
        <source>Life from a through crack of that length</source>
        <translation>自该长度穿透裂纹起的寿命</translation>
    </message>
    <message>
        <source>Stress intensity at the spectrum&apos;s maximum</source>
        <translation>谱最大值下的应力强度因子</translation>
    </message>
    <message>
        <source>One, or two equal ones on opposite sides of the hole. Blank is two for a joint or a model, whose holes in a row are alike.</source>
        <translation>一条，或孔两侧等长的两条。对连接件或模型留空为两条，因为同一排的孔都相同。</translation>
    </message>
    <message>
        <source>The growth ends before the crack is detectable, so there is no interval.</source>
        <translation>扩展在裂纹可检之前即终止，因此没有检查间隔。</translation>
    </message>
    <message>
        <source>The interval is that of hole %1, whose crack is critical sooner after it is detectable.</source>
        <translation>检查间隔取自孔 %1，其裂纹在可检之后更快达到临界。</translation>
    </message>
    <message>
        <source>For an inspection interval, give the detectable length.</source>
        <translation>给出可检长度即可得到检查间隔。</translation>
    </message>
    <message>
        <source>The toughness of %1 must be that of a plate %2 thick. A thin sheet&apos;s can be over twice as high, and the critical length then far too long.</source>
        <translation>断裂韧度 %1 必须对应厚 %2 的板。薄板的韧度可高出一倍以上，临界长度会因此严重偏长。</translation>
    </message>
    <message>
        <source>“%1” takes the place of “%2”. Check that it is of the same alloy.</source>
        <translation>“%1”代替了“%2”。请核对二者是否为同一合金。</translation>
    </message>
    <message>
        <source>This law ignores the compression in the spectrum, which speeds a crack. NASGRO&apos;s takes it in.</source>
        <translation>此扩展律不计谱中的压缩载荷，而压缩会加快裂纹扩展。NASGRO 公式会计入。</translation>
    </message>
    <message>
        <source>The crack&apos;s front, marked in flights</source>
        <translation>裂纹前缘，以飞行次数标记</translation>
    </message>
    <message>
        <source>The crack&apos;s front, marked in cycles</source>
        <translation>裂纹前缘，以循环数标记</translation>
    </message>
</context>
<context>
    <name>data</name>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>量值</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>谱线</translation>
    </message>
    <message>
        <source>From a hammer or sweep test, in any unit.</source>
        <translation>取自锤击或扫频试验，单位不限。</translation>
    </message>
    <message>
        <source>Magnitudes are</source>
        <translation>量值类型</translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>分贝</translation>
    </message>
    <message>
        <source>Power, or a PSD</source>
        <translation>功率或 PSD</translation>
    </message>
    <message>
        <source>Half power is 0.707 of an amplitude, 3 dB down, or half of a PSD.</source>
        <translation>半功率即幅值的 0.707 倍、下降 3 dB，或 PSD 的一半。</translation>
    </message>
    <message>
        <source>Smallest peak</source>
        <translation>最小峰值</translation>
    </message>
    <message>
        <source>As a share of the highest amplitude. Raise it to pass over noise.</source>
        <translation>按占最高幅值的比例计。调高可略过噪声。</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>A magnitude cannot be negative, unless it is in decibels.</source>
        <translation>除以分贝表示外，量值不能为负。</translation>
    </message>
    <message>
        <source>The response has no peak that falls to half power on both sides.</source>
        <translation>响应中没有两侧都降到半功率的峰。</translation>
    </message>
    <message>
        <source>First peak</source>
        <translation>第一个峰</translation>
    </message>
    <message>
        <source>Peaks found</source>
        <translation>峰的个数</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>Half-power points</source>
        <translation>半功率点</translation>
    </message>
    <message>
        <source>Damping ζ</source>
        <translation>阻尼比 ζ</translation>
    </message>
    <message>
        <source>Lines in the band</source>
        <translation>带内谱线数</translation>
    </message>
    <message>
        <source>The peak at %1 Hz has too few lines in its half-power band (%2), so its damping comes out too high.</source>
        <translation>%1 Hz 处的峰在半功率带内的谱线过少（%2），求得的阻尼会偏高。</translation>
    </message>
    <message>
        <source>The frequency response</source>
        <translation>频率响应</translation>
    </message>
    <message>
        <source>Half-power damping</source>
        <translation>半功率法阻尼</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>阻尼</translation>
    </message>
    <message>
        <source>f₁ and f₂ are where the amplitude is the peak&apos;s over √2</source>
        <translation>f₁ 和 f₂ 是幅值等于峰值除以 √2 处的频率</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>频率响应</translation>
    </message>
    <message>
        <source>Resonances</source>
        <translation>共振峰</translation>
    </message>
    <message>
        <source>A measured response, with each peak&apos;s frequency and half-power damping.</source>
        <translation>实测响应，以及各峰的频率和半功率法阻尼。</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>载荷块</translation>
    </message>
    <message>
        <source>Levels are</source>
        <translation>载荷级类型</translation>
    </message>
    <message>
        <source>Nominal stresses</source>
        <translation>名义应力</translation>
    </message>
    <message>
        <source>Load factors</source>
        <translation>载荷系数</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>给定方式</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>载荷级</translation>
    </message>
    <message>
        <source>A sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Cycles by their max, min and count, or the loads in their order, which rainflow counts.</source>
        <translation>以最大值、最小值和次数给出循环，或按先后顺序给出载荷并由雨流法计数。</translation>
    </message>
    <message>
        <source>The cycles of one block. Their order does not matter to Miner&apos;s sum.</source>
        <translation>一个载荷块中的循环。其顺序不影响 Miner 累积损伤。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>The peaks and valleys of one block, such as a flight. Its end joins its start.</source>
        <translation>一个载荷块（如一次飞行）的峰谷值，首尾相接。</translation>
    </message>
    <message>
        <source>Flights in a block</source>
        <translation>每块飞行次数</translation>
    </message>
    <message>
        <source>Gives the life in flights. It may be blank.</source>
        <translation>用于给出以飞行次数计的寿命。可留空。</translation>
    </message>
    <message>
        <source>Time of a block</source>
        <translation>每块时间</translation>
    </message>
    <message>
        <source>Gives the life in flight hours. It may be blank.</source>
        <translation>用于给出以飞行小时计的寿命。可留空。</translation>
    </message>
    <message>
        <source>Cycles in a block with this range or more</source>
        <translation>每块中变程不小于该值的循环数</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>Load factor</source>
        <translation>载荷系数</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Levels, counted by rainflow</source>
        <translation>雨流计数得到的载荷级</translation>
    </message>
    <message>
        <source>The minimum is above the maximum.</source>
        <translation>最小值大于最大值。</translation>
    </message>
    <message>
        <source>The block has no cycles.</source>
        <translation>载荷块中没有循环。</translation>
    </message>
    <message>
        <source>Cycles in a block</source>
        <translation>每块循环数</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低</translation>
    </message>
    <message>
        <source>The spectrum</source>
        <translation>载荷谱</translation>
    </message>
    <message>
        <source>Exceedance diagram</source>
        <translation>超越次数图</translation>
    </message>
    <message>
        <source>The spectrum gives the stresses themselves, so leave σref blank.</source>
        <translation>载荷谱已直接给出应力，请将 σref 留空。</translation>
    </message>
    <message>
        <source>A spectrum of load factors needs the σref that they multiply.</source>
        <translation>载荷系数谱需要给出与之相乘的 σref。</translation>
    </message>
    <message>
        <source>Flight spectrum</source>
        <translation>飞行载荷谱</translation>
    </message>
    <message>
        <source>A block of cycles, as levels or as a sequence, with its flights and hours.</source>
        <translation>以载荷级或序列给出的载荷块，以及其飞行次数和小时数。</translation>
    </message>
    <message>
        <source>power spectral density</source>
        <translation>功率谱密度</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>The slope of the segment that ends at this row. Give it in place of the PSD.</source>
        <translation>止于本行的线段的斜率。可代替 PSD 给出。</translation>
    </message>
    <message>
        <source>Copies a standard test profile into the table.</source>
        <translation>将标准试验谱复制到表中。</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>加速度</translation>
    </message>
    <message>
        <source>A load at the base in g²/Hz, or a nominal stress in MPa²/Hz. Both are one-sided.</source>
        <translation>以 g²/Hz 计的基础载荷，或以 MPa²/Hz 计的名义应力。两者均为单边谱。</translation>
    </message>
    <message>
        <source>Between points</source>
        <translation>点间插值</translation>
    </message>
    <message>
        <source>Test specifications are log-log. Closely spaced lines from a solver or an analyser are usually linear.</source>
        <translation>试验规范采用双对数插值。求解器或分析仪给出的密集谱线通常采用线性插值。</translation>
    </message>
    <message>
        <source>Break points</source>
        <translation>拐点</translation>
    </message>
    <message>
        <source>The PSD against frequency. It is zero outside the table.</source>
        <translation>PSD 随频率的变化。表格范围之外为零。</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>按输入值</translation>
    </message>
    <message>
        <source>By dB</source>
        <translation>按 dB</translation>
    </message>
    <message>
        <source>To an RMS</source>
        <translation>至指定 RMS</translation>
    </message>
    <message>
        <source>Scales the whole spectrum, and leaves the table as it is.</source>
        <translation>缩放整个谱，表格保持不变。</translation>
    </message>
    <message>
        <source>Change of level</source>
        <translation>量级变化</translation>
    </message>
    <message>
        <source>+3 dB doubles the PSD; +6 dB doubles the RMS.</source>
        <translation>+3 dB 使 PSD 加倍；+6 dB 使 RMS 加倍。</translation>
    </message>
    <message>
        <source>RMS wanted</source>
        <translation>目标 RMS</translation>
    </message>
    <message>
        <source>The overall level that the spectrum is scaled to. Blank leaves it as entered.</source>
        <translation>将谱缩放到的总量级。留空则保持输入值。</translation>
    </message>
    <message>
        <source>A spectrum that is zero everywhere cannot be scaled to an RMS.</source>
        <translation>处处为零的谱无法缩放到指定 RMS。</translation>
    </message>
    <message>
        <source>%1 Hz is listed twice, which is taken as a step.</source>
        <translation>%1 Hz 列出了两次，按阶跃处理。</translation>
    </message>
    <message>
        <source>A slope in dB/octave needs log-log interpolation between the points.</source>
        <translation>以 dB/oct 给出斜率时，点间必须采用双对数插值。</translation>
    </message>
    <message>
        <source>The lines are evenly spaced, as an analyser&apos;s are, but are joined log-log. With linear interpolation the RMS is %1 % higher.</source>
        <translation>谱线等间隔分布，像是分析仪的谱线，却按双对数连接。改用线性插值时 RMS 高 %1 %。</translation>
    </message>
    <message>
        <source>Join them linearly</source>
        <translation>改为线性连接</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Area under the spectrum</source>
        <translation>谱下面积</translation>
    </message>
    <message>
        <source>Factor on the table&apos;s PSD</source>
        <translation>表中 PSD 的缩放系数</translation>
    </message>
    <message>
        <source>Exponent of a segment</source>
        <translation>线段的指数</translation>
    </message>
    <message>
        <source>Its area</source>
        <translation>其面积</translation>
    </message>
    <message>
        <source>G₁·f₁·ln(f₂/f₁) where b = −1; a trapezium where it touches zero</source>
        <translation>b = −1 时为 G₁·f₁·ln(f₂/f₁)；端点为零时按梯形计算</translation>
    </message>
    <message>
        <source>Area of a segment</source>
        <translation>线段下的面积</translation>
    </message>
    <message>
        <source>Spectral moments</source>
        <translation>谱矩</translation>
    </message>
    <message>
        <source>RMS stress</source>
        <translation>应力 RMS</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>起始频率</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>终止频率</translation>
    </message>
    <message>
        <source>Scaled by</source>
        <translation>缩放量</translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation>缩放后</translation>
    </message>
    <message>
        <source>Power spectral density</source>
        <translation>功率谱密度</translation>
    </message>
    <message>
        <source>A load or stress PSD: break points, slopes or a standard profile.</source>
        <translation>载荷或应力 PSD：以拐点、斜率或标准谱给出。</translation>
    </message>
    <message>
        <source>Log-log</source>
        <translation>双对数</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Moment m₀</source>
        <translation>谱矩 m₀</translation>
    </message>
    <message>
        <source>Moment m₁</source>
        <translation>谱矩 m₁</translation>
    </message>
    <message>
        <source>Moment m₂</source>
        <translation>谱矩 m₂</translation>
    </message>
    <message>
        <source>Moment m₄</source>
        <translation>谱矩 m₄</translation>
    </message>
    <message>
        <source>Zero-crossing rate ν₀</source>
        <translation>穿零率 ν₀</translation>
    </message>
    <message>
        <source>Peak rate νp</source>
        <translation>峰值率 νp</translation>
    </message>
    <message>
        <source>Irregularity factor γ₂</source>
        <translation>不规则因子 γ₂</translation>
    </message>
    <message>
        <source>Bandwidth ε</source>
        <translation>带宽系数 ε</translation>
    </message>
    <message>
        <source>Mean square</source>
        <translation>均方值</translation>
    </message>
    <message>
        <source>∫ G df</source>
        <translation>∫ G df</translation>
    </message>
    <message>
        <source>each segment integrated exactly, with f in Hz</source>
        <translation>逐段精确积分，f 的单位为 Hz</translation>
    </message>
    <message>
        <source>First moment</source>
        <translation>一阶谱矩</translation>
    </message>
    <message>
        <source>∫ f·G df</source>
        <translation>∫ f·G df</translation>
    </message>
    <message>
        <source>Second moment</source>
        <translation>二阶谱矩</translation>
    </message>
    <message>
        <source>Fourth moment</source>
        <translation>四阶谱矩</translation>
    </message>
    <message>
        <source>Zero-crossing rate</source>
        <translation>穿零率</translation>
    </message>
    <message>
        <source>Peak rate</source>
        <translation>峰值率</translation>
    </message>
    <message>
        <source>Bandwidth parameter</source>
        <translation>带宽参数</translation>
    </message>
    <message>
        <source>Irregularity factor</source>
        <translation>不规则因子</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽系数</translation>
    </message>
    <message>
        <source>First peak, ζ</source>
        <translation>第一峰的 ζ</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>For a joint: the gross stress in plate a, the load on one strip, or multiples of a load. For a typed SSF or DFR, stresses are on the net section.</source>
        <translation>用于连接件时：板 a 的毛截面应力、单个板条上的载荷，或某一载荷的倍数。对于输入的 SSF 或 DFR，应力取净截面。</translation>
    </message>
    <message>
        <source>“%1” gives loads, which only a joint can turn into stresses. Give stresses or load factors.</source>
        <translation>“%1”给出的是载荷，只有连接件才能将其换算为应力。请给出应力或载荷系数。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>“%1” cannot be a name. Use letters, figures and _, with a letter first.</source>
        <translation>“%1”不能用作名称。请使用字母、数字和 _，并以字母开头。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>Type a name or a formula, such as 4*d or d + 1/32 in, in any field. A study can vary a parameter.</source>
        <translation>可在任何输入框中键入名称或公式，如 4*d 或 d + 1/32 in。研究可以改变参数。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Value or formula</source>
        <translation>数值或公式</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Give each its unit, as in 4 mm. One may rest on others.</source>
        <translation>请为每个参数写上单位，如 4 mm。参数可以引用其他参数。</translation>
    </message>
    <message>
        <source>Named values that formulas in any field can use.</source>
        <translation>可供任何输入框中的公式使用的命名数值。</translation>
    </message>
    <message>
        <source>Evaluated</source>
        <translation>计算值</translation>
    </message>
</context>
<context>
    <name>deck</name>
    <message>
        <source>grid %1 was defined otherwise in %2, line %3.</source>
        <translation>节点 %1 在 %2 第 %3 行已有不同的定义。</translation>
    </message>
    <message>
        <source>coordinate system %1 is defined twice.</source>
        <translation>坐标系 %1 重复定义。</translation>
    </message>
    <message>
        <source>grid %1 is not in the model.</source>
        <translation>节点 %1 不在模型中。</translation>
    </message>
    <message>
        <source>coordinate system %1 is not in the model.</source>
        <translation>坐标系 %1 不在模型中。</translation>
    </message>
    <message>
        <source>coordinate system %1 rests on itself, or on over %2 others.</source>
        <translation>坐标系 %1 引用了自身，或逐级引用了超过 %2 个坐标系。</translation>
    </message>
    <message>
        <source>coordinate system %1 has no axes: %2</source>
        <translation>坐标系 %1 无法确定坐标轴：%2</translation>
    </message>
    <message>
        <source>field %1 of %2 must be %3, but is “%4”.</source>
        <translation>%2 的第 %1 个字段必须%3，实际为“%4”。</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>为整数</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>为数字</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>“=%1” is no count of repeats, or brings them over %2.</source>
        <translation>“=%1”不是有效的重复次数，或使重复总数超过 %2。</translation>
    </message>
    <message>
        <source>the continuation “%1” has no parent.</source>
        <translation>续行“%1”没有对应的主卡片。</translation>
    </message>
    <message>
        <source>its three points lie in a line.</source>
        <translation>其三个点共线。</translation>
    </message>
    <message>
        <source>%1 has no GRID card. Is it a bulk data file?</source>
        <translation>%1 中没有 GRID 卡片。它是模型数据文件吗？</translation>
    </message>
    <message>
        <source>%1, line %2: the deck ends without ENDDATA, so it may be cut off.</source>
        <translation>%1，第 %2 行：文件结束时没有 ENDDATA，可能已被截断。</translation>
    </message>
    <message>
        <source>%1 was included, and not its namesake beside the deck. Check that the solver took the same one.</source>
        <translation>已包含 %1，而非主文件旁的同名文件。请确认求解器用的是同一个。</translation>
    </message>
    <message>
        <source>the quote after INCLUDE is never closed.</source>
        <translation>INCLUDE 后的引号未闭合。</translation>
    </message>
    <message>
        <source>“%1” includes itself, in a cycle.</source>
        <translation>“%1”循环包含了自身。</translation>
    </message>
    <message>
        <source>there are over %1 includes, or over %2 within each other.</source>
        <translation>包含文件超过 %1 个，或嵌套超过 %2 层。</translation>
    </message>
    <message>
        <source>A CSEAM is a weld line, and has no hole.</source>
        <translation>CSEAM 是焊缝，没有孔。</translation>
    </message>
    <message>
        <source>It is tied to a scalar point.</source>
        <translation>它连接到标量点。</translation>
    </message>
    <message>
        <source>This part superelement is left out, with any fasteners in it.</source>
        <translation>此部件超单元及其中的紧固件未计入。</translation>
    </message>
    <message>
        <source>Part superelements that are left out: %1. Rate each from a deck of its own bulk data.</source>
        <translation>未计入的部件超单元：%1。请用各自的模型数据单独评定。</translation>
    </message>
    <message>
        <source>The main bulk data has no grids, so part %1 is read.</source>
        <translation>主模型数据中没有节点，因此读取部件 %1。</translation>
    </message>
    <message>
        <source>%1 Subcases or labels may be missing.</source>
        <translation>%1 可能缺少工况或标签。</translation>
    </message>
    <message>
        <source>%1 Nothing before CEND is needed.</source>
        <translation>%1 CEND 之前的内容并不需要。</translation>
    </message>
    <message>
        <source>%1, line %2: the included file “%3” is not found, beside the deck or beside this file.</source>
        <translation>%1，第 %2 行：在模型文件旁和本文件旁都找不到包含文件“%3”。</translation>
    </message>
    <message>
        <source>“%1” is not found as written, so %2 was included in its place.</source>
        <translation>按原样找不到“%1”，已改为包含 %2。</translation>
    </message>
    <message>
        <source>Property %1 is defined twice, in different ways. The thinner is used.</source>
        <translation>属性 %1 有两个不同的定义，取较薄者。</translation>
    </message>
</context>
<context>
    <name>dfr</name>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Amplitude ratio</source>
        <translation>幅值比</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Check sheet</source>
        <translation>疲劳检查表</translation>
    </message>
    <message>
        <source>The ground-air-ground (GAG) cycle spans the block&apos;s extremes, once in each flight. This is the usual practice, but unconfirmed.</source>
        <translation>地-空-地（GAG）循环跨越载荷块的最大值与最小值，每次飞行一次。这是通常做法，但未经证实。</translation>
    </message>
    <message>
        <source>Flights in a block</source>
        <translation>每块飞行次数</translation>
    </message>
    <message>
        <source>GAG damage ratio</source>
        <translation>地-空-地损伤比</translation>
    </message>
    <message>
        <source>Required flights</source>
        <translation>要求飞行次数</translation>
    </message>
    <message>
        <source>Fatigue reliability factor</source>
        <translation>疲劳可靠性系数</translation>
    </message>
    <message>
        <source>Equivalent GAG cycles</source>
        <translation>当量地-空-地循环数</translation>
    </message>
    <message>
        <source>Amplitude ratio for that life</source>
        <translation>该寿命对应的幅值比</translation>
    </message>
    <message>
        <source>Required rating</source>
        <translation>所需额定值</translation>
    </message>
    <message>
        <source>Stress ratio</source>
        <translation>应力比</translation>
    </message>
    <message>
        <source>Allowable stress</source>
        <translation>许用应力</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>The check sheet follows the usual practice, which is unconfirmed.</source>
        <translation>疲劳检查表按通常做法编制，该做法未经证实。</translation>
    </message>
    <message>
        <source>Gives the check sheet and the margin. It may be blank.</source>
        <translation>用于给出疲劳检查表和裕度。可留空。</translation>
    </message>
    <message>
        <source>The fatigue reliability factor, which multiplies the required flights.</source>
        <translation>疲劳可靠性系数，与要求飞行次数相乘。</translation>
    </message>
    <message>
        <source>The row or curve that sets %1.</source>
        <translation>确定 %1 的行或曲线。</translation>
    </message>
    <message>
        <source>Leave it blank to use the table&apos;s, or type an override.</source>
        <translation>留空则取表中的值，也可输入数值代替。</translation>
    </message>
    <message>
        <source>Ratio for %1</source>
        <translation>%1 的比值</translation>
    </message>
    <message>
        <source>Where to read a curve, such as at the countersink&apos;s depth over the thickness.</source>
        <translation>在曲线上取值的位置，例如埋头深度与厚度之比。</translation>
    </message>
    <message>
        <source>The formula for Rc</source>
        <translation>Rc 的公式</translation>
    </message>
    <message>
        <source>“%1” is a curve: give the ratio to read it at.</source>
        <translation>“%1”是一条曲线：请给出取值所用的比值。</translation>
    </message>
    <message>
        <source>Its curve is read at</source>
        <translation>曲线取值位置</translation>
    </message>
    <message>
        <source>%1 is a single value, so its ratio is not used.</source>
        <translation>%1 是单一数值，故不使用其比值。</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基准值</translation>
    </message>
    <message>
        <source>Kind of joint</source>
        <translation>连接类型</translation>
    </message>
    <message>
        <source>It sets the base rating at ψ = 1.</source>
        <translation>确定 ψ = 1 时的基准额定值。</translation>
    </message>
    <message>
        <source>Base at ψ = 1</source>
        <translation>ψ = 1 时的基准值</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Number of details</source>
        <translation>细节数</translation>
    </message>
    <message>
        <source>Rc from</source>
        <translation>Rc 来源</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>查表</translation>
    </message>
    <message>
        <source>A count</source>
        <translation>按细节数</translation>
    </message>
    <message>
        <source>In the part, under about the same stress.</source>
        <translation>构件上应力大致相同的细节数。</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截止值</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>A cut-off</source>
        <translation>截止值</translation>
    </message>
    <message>
        <source>The highest rating that the material allows, whatever the factors.</source>
        <translation>无论各系数如何，材料所允许的最高额定值。</translation>
    </message>
    <message>
        <source>Enter it in the cut-off table first.</source>
        <translation>请先在截止值表中录入。</translation>
    </message>
    <message>
        <source>Enter a ψ curve in “%1”, and choose it.</source>
        <translation>请在“%1”中录入 ψ 曲线并选用。</translation>
    </message>
    <message>
        <source>Load-transfer factor</source>
        <translation>载荷传递系数</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 3</source>
        <translation>Tao 等（2021），式 3</translation>
    </message>
    <message>
        <source>The formula for ψ is for double shear. In single shear it is likely to overrate the joint.</source>
        <translation>ψ 的公式适用于双剪。用于单剪时很可能高估连接件的额定值。</translation>
    </message>
    <message>
        <source>The estimate&apos;s base is for “%1”, but the material here is “%2”.</source>
        <translation>估算所用基准值针对“%1”，而此处的材料为“%2”。</translation>
    </message>
    <message>
        <source>A = %1 assumes a filled hole. With clearance that credit does not apply.</source>
        <translation>A = %1 以孔被填满为前提。间隙配合时不能计入这项增益。</translation>
    </message>
    <message>
        <source>Factors that are not assessed, and so assumed to be 1: %1.</source>
        <translation>未经评定、因而假定为 1 的系数：%1。</translation>
    </message>
    <message>
        <source>Type the cut-off, or enter it in “%1” and choose its row.</source>
        <translation>请输入截止值，或在“%1”中录入后选择该行。</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>未评定</translation>
    </message>
    <message>
        <source>aluminium, double shear</source>
        <translation>铝合金，双剪</translation>
    </message>
    <message>
        <source>The formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>A curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>The formula for aluminium in double shear, or a curve from your tables.</source>
        <translation>铝合金双剪公式，或自有表格中的曲线。</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Enter it in the ψ table first.</source>
        <translation>请先在 ψ 表中录入。</translation>
    </message>
    <message>
        <source>Load transfer</source>
        <translation>载荷传递</translation>
    </message>
    <message>
        <source>From the end row</source>
        <translation>由端排计算</translation>
    </message>
    <message>
        <source>From load transfer</source>
        <translation>取自载荷传递分析</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>直接输入</translation>
    </message>
    <message>
        <source>The load-transfer factor, which scales the base rating.</source>
        <translation>载荷传递系数，与基准额定值相乘。</translation>
    </message>
    <message>
        <source>Value of ψ</source>
        <translation>ψ 值</translation>
    </message>
    <message>
        <source>From a handbook&apos;s chart.</source>
        <translation>取自手册图线。</translation>
    </message>
    <message>
        <source>Load ratio R1/P</source>
        <translation>载荷比 R1/P</translation>
    </message>
    <message>
        <source>The end row&apos;s share of the plate&apos;s load.</source>
        <translation>端排所传载荷占板载荷的比例。</translation>
    </message>
    <message>
        <source>Spacing s</source>
        <translation>钉距 s</translation>
    </message>
    <message>
        <source>Between the fasteners within the end row, not between rows.</source>
        <translation>端排内紧固件之间的距离，不是排距。</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>The mean of the end row&apos;s fasteners.</source>
        <translation>端排紧固件直径的平均值。</translation>
    </message>
    <message>
        <source>Thickness t</source>
        <translation>厚度 t</translation>
    </message>
    <message>
        <source>Of the plate, at the end row.</source>
        <translation>端排处的板厚。</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>剪切形式</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>The formula for ψ is for double shear.</source>
        <translation>ψ 的公式适用于双剪。</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>It gives the end row&apos;s share and dimensions. Its width is the spacing s.</source>
        <translation>提供端排的载荷比例和尺寸。其宽度即钉距 s。</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>a, at its first row</source>
        <translation>a，第一排处</translation>
    </message>
    <message>
        <source>b, at its last row</source>
        <translation>b，最后一排处</translation>
    </message>
    <message>
        <source>The end row is the one where the plate carries most.</source>
        <translation>端排是板受载最大处的那一排。</translation>
    </message>
    <message>
        <source>The end row of “%1” carries no load, so it has no ψ.</source>
        <translation>“%1”的端排不传载，因此没有 ψ。</translation>
    </message>
    <message>
        <source>The next row carries more than the end row, and may be the critical one.</source>
        <translation>相邻一排的载荷大于端排，可能才是危险排。</translation>
    </message>
    <message>
        <source>The other plate has the higher net stress for its ψ, and may fail first.</source>
        <translation>另一块板的净截面应力相对其 ψ 更高，可能先破坏。</translation>
    </message>
    <message>
        <source>Rate the other plate</source>
        <translation>评定另一块板</translation>
    </message>
    <message>
        <source>The spacing (%1) must be more than the diameter (%2).</source>
        <translation>钉距（%1）必须大于直径（%2）。</translation>
    </message>
    <message>
        <source>The end row&apos;s share of the load</source>
        <translation>端排的载荷比例</translation>
    </message>
    <message>
        <source>Spacing within that row</source>
        <translation>该排内的钉距</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Joint parameter</source>
        <translation>连接参数</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>额定值</translation>
    </message>
    <message>
        <source>Double shear</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>This joint</source>
        <translation>本连接件</translation>
    </message>
    <message>
        <source>From the base to the rating</source>
        <translation>从基准值到额定值</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Rating after it</source>
        <translation>修正后的额定值</translation>
    </message>
    <message>
        <source>No cut-off limits the rating, and ψ grows without bound as the load ratio falls.</source>
        <translation>额定值没有截止值限制，而 ψ 随载荷比减小会无限增大。</translation>
    </message>
    <message>
        <source>Before the cut-off</source>
        <translation>截止前</translation>
    </message>
    <message>
        <source>The cut-off sets the rating.</source>
        <translation>额定值由截止值决定。</translation>
    </message>
    <message>
        <source>the lesser of the two</source>
        <translation>取两者中的较小值</translation>
    </message>
    <message>
        <source>Base rating: %1</source>
        <translation>基准额定值：%1</translation>
    </message>
    <message>
        <source>Base rating</source>
        <translation>基准额定值</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 1</source>
        <translation>Tao 等（2021），式 1</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 2</source>
        <translation>Tao 等（2021），式 2</translation>
    </message>
    <message>
        <source>The rating</source>
        <translation>额定值</translation>
    </message>
    <message>
        <source>bolted specimen</source>
        <translation>螺栓连接试件</translation>
    </message>
    <message>
        <source>DFR estimate</source>
        <translation>DFR 估算</translation>
    </message>
    <message>
        <source>A joint&apos;s detail fatigue rating, from its load transfer and the factors.</source>
        <translation>由载荷传递和各修正系数求连接件的细节疲劳额定值。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>细节</translation>
    </message>
    <message>
        <source>Kt</source>
        <translation>Kt</translation>
    </message>
    <message>
        <source>Or its analysis</source>
        <translation>或其分析</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>细节</translation>
    </message>
    <message>
        <source>Each detail&apos;s Kt, and its rating: typed, or from an analysis.</source>
        <translation>各细节的 Kt 及其额定值：直接输入或取自分析。</translation>
    </message>
    <message>
        <source>Read at Kt</source>
        <translation>取值处的 Kt</translation>
    </message>
    <message>
        <source>Gives the line&apos;s rating for another detail. It may be blank.</source>
        <translation>由直线求另一细节的额定值。可留空。</translation>
    </message>
    <message>
        <source>Give either the DFR or its analysis.</source>
        <translation>请给出 DFR 或其分析，二者取其一。</translation>
    </message>
    <message>
        <source>A line needs details with two different values of Kt.</source>
        <translation>拟合直线需要两种不同 Kt 的细节。</translation>
    </message>
    <message>
        <source>On the line</source>
        <translation>直线上的值</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>DFR against Kt: %1</source>
        <translation>DFR-Kt 关系：%1</translation>
    </message>
    <message>
        <source>Least squares of DFR on Kt.</source>
        <translation>DFR 对 Kt 的最小二乘拟合。</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>截距</translation>
    </message>
    <message>
        <source>At Kt = %1 the line gives no positive rating.</source>
        <translation>Kt = %1 时，直线给不出正的额定值。</translation>
    </message>
    <message>
        <source>Kt = %1 lies outside the details&apos; %2 to %3.</source>
        <translation>Kt = %1 超出各细节的范围（%2 至 %3）。</translation>
    </message>
    <message>
        <source>Kt to read at</source>
        <translation>取值处的 Kt</translation>
    </message>
    <message>
        <source>Rating there</source>
        <translation>该处的额定值</translation>
    </message>
    <message>
        <source>DFR at that Kt</source>
        <translation>该 Kt 下的 DFR</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>取值点</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>标准误差</translation>
    </message>
    <message>
        <source>A line fits any two details, so they say nothing of its quality.</source>
        <translation>任意两个细节都能连成直线，因此无法说明拟合质量。</translation>
    </message>
    <message>
        <source>The rating does not fall as Kt rises.</source>
        <translation>额定值未随 Kt 增大而降低。</translation>
    </message>
    <message>
        <source>DFR against Kt</source>
        <translation>DFR-Kt 关系</translation>
    </message>
    <message>
        <source>A line through the ratings of several details, with its quality of fit.</source>
        <translation>对多个细节的额定值作直线拟合，并给出拟合质量。</translation>
    </message>
    <message>
        <source>From an analysis</source>
        <translation>取自分析</translation>
    </message>
    <message>
        <source>A typed DFR, or that of an estimate or of tests.</source>
        <translation>直接输入的 DFR，或由估算、试验得到的 DFR。</translation>
    </message>
    <message>
        <source>On the same section as the spectrum&apos;s stresses.</source>
        <translation>与载荷谱的应力取同一截面。</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>A DFR estimate, or a DFR from tests.</source>
        <translation>DFR 估算或试验 DFR。</translation>
    </message>
    <message>
        <source>Transverse σy/σx</source>
        <translation>横向 σy/σx</translation>
    </message>
    <message>
        <source>From −1 to 1. Tension across the main stress raises the rating, and compression lowers it.</source>
        <translation>取 −1 至 1。垂直于主要应力的拉伸使额定值提高，压缩使其降低。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>One block, as levels or as a sequence. It repeats until failure.</source>
        <translation>一个载荷块，按载荷级或序列给出，重复施加直至破坏。</translation>
    </message>
    <message>
        <source>σref at factor 1</source>
        <translation>系数为 1 时的 σref</translation>
    </message>
    <message>
        <source>For a spectrum of load factors: the stress that they multiply. Blank takes that of the rating&apos;s joint.</source>
        <translation>用于载荷系数谱：系数所乘的应力。留空则取额定值所依据的连接的应力。</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>The share of parts that reach the life, with 95 % confidence.</source>
        <translation>在 95 % 置信度下，能达到该寿命的零件比例。</translation>
    </message>
    <message>
        <source>Test life</source>
        <translation>试验寿命</translation>
    </message>
    <message>
        <source>At the same reliability, to set beside the prediction. It may be blank.</source>
        <translation>取相同可靠度，用于与预测值对比。可留空。</translation>
    </message>
    <message>
        <source>Detail: %1</source>
        <translation>细节：%1</translation>
    </message>
    <message>
        <source>“%1” was rated with other material constants.</source>
        <translation>“%1”是用另一组材料常数评定的。</translation>
    </message>
    <message>
        <source>A rating of %1 has its own mean stress at or over σm0 = %2.</source>
        <translation>额定值为 %1 时，其自身的平均应力已达到或超过 σm0 = %2。</translation>
    </message>
    <message>
        <source>Transverse over main stress</source>
        <translation>横向应力与主要应力之比</translation>
    </message>
    <message>
        <source>Effective rating</source>
        <translation>有效额定值</translation>
    </message>
    <message>
        <source>open-hole theory</source>
        <translation>开孔理论</translation>
    </message>
    <message>
        <source>Life at it, over that at 95 %</source>
        <translation>该可靠度与 95 % 下的寿命之比</translation>
    </message>
    <message>
        <source>Weibull theory</source>
        <translation>威布尔理论</translation>
    </message>
    <message>
        <source>The joint&apos;s stress, on the net section</source>
        <translation>连接的净截面应力</translation>
    </message>
    <message>
        <source>The joint&apos;s net stress</source>
        <translation>连接的净应力</translation>
    </message>
    <message>
        <source>The typed stress, %1, disagrees with the joint&apos;s %2 on its net section. The greater is used.</source>
        <translation>输入的应力 %1 与连接的净截面应力 %2 不一致，已取两者中的较大值。</translation>
    </message>
    <message>
        <source>Take the joint&apos;s</source>
        <translation>取连接的应力</translation>
    </message>
    <message>
        <source>The spectrum&apos;s highest stress, %1, disagrees with the joint&apos;s %2 on its net section. The spectrum is scaled to the greater. Correct the joint&apos;s load, or give load factors.</source>
        <translation>载荷谱的最高应力 %1 与连接的净截面应力 %2 不一致，已按较大值缩放载荷谱。请修正连接的载荷，或改用载荷系数。</translation>
    </message>
    <message>
        <source>Under compression the pin still pulls the hole&apos;s edge. Such cycles are rated by that tension.</source>
        <translation>受压时销钉仍使孔边受拉。此类循环按该拉应力评定。</translation>
    </message>
    <message>
        <source>Cycles that are wholly compressive are taken to do no damage.</source>
        <translation>全压缩循环按不产生损伤处理。</translation>
    </message>
    <message>
        <source>The damage is beyond the range of numbers. Check the spectrum&apos;s units.</source>
        <translation>损伤超出数值范围。请检查载荷谱的单位。</translation>
    </message>
    <message>
        <source>%1 % of the damage is from cycles with a life under 1e4, far from the rating&apos;s 1e5.</source>
        <translation>%1 % 的损伤来自寿命低于 1e4 的循环，远离额定值对应的 1e5。</translation>
    </message>
    <message>
        <source>%1 % of the damage is from cycles with a compressive mean, for which the equation gives full credit.</source>
        <translation>%1 % 的损伤来自平均应力为压的循环，公式完全计入了其有利作用。</translation>
    </message>
    <message>
        <source>Damage of a block</source>
        <translation>每块损伤</translation>
    </message>
    <message>
        <source>Life in blocks</source>
        <translation>寿命（块数）</translation>
    </message>
    <message>
        <source>Life in flights</source>
        <translation>寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>飞行次数</translation>
    </message>
    <message>
        <source>Cycles in a block</source>
        <translation>每块循环数</translation>
    </message>
    <message>
        <source>Life in cycles</source>
        <translation>寿命（循环数）</translation>
    </message>
    <message>
        <source>Life in time</source>
        <translation>寿命（时间）</translation>
    </message>
    <message>
        <source>Against the test</source>
        <translation>与试验相比</translation>
    </message>
    <message>
        <source>“%1” does not say how many flights it holds, so a block counts as one.</source>
        <translation>“%1”未给出所含飞行次数，故一块按一次飞行计。</translation>
    </message>
    <message>
        <source>No level spans the extremes, %1 to %2. If the ground-air-ground cycle is missing, add it, or give the flight as a sequence.</source>
        <translation>没有哪一级跨越极值范围（%1 至 %2）。若缺少地-空-地循环，请补上，或以序列给出飞行载荷。</translation>
    </message>
    <message>
        <source>Margin on stress</source>
        <translation>应力裕度</translation>
    </message>
    <message>
        <source>Required DFR</source>
        <translation>所需 DFR</translation>
    </message>
    <message>
        <source>GAG maximum</source>
        <translation>地-空-地最大值</translation>
    </message>
    <message>
        <source>GAG minimum</source>
        <translation>地-空-地最小值</translation>
    </message>
    <message>
        <source>GAG damage ratio λ</source>
        <translation>地-空-地损伤比 λ</translation>
    </message>
    <message>
        <source>Mean stress</source>
        <translation>平均应力</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>The most damaging level</source>
        <translation>损伤最大的载荷级</translation>
    </message>
    <message>
        <source>Damage by level</source>
        <translation>各级损伤</translation>
    </message>
    <message>
        <source>The spectrum does no damage, so there is no check sheet.</source>
        <translation>载荷谱不产生损伤，故没有疲劳检查表。</translation>
    </message>
    <message>
        <source>Effective DFR</source>
        <translation>有效 DFR</translation>
    </message>
    <message>
        <source>Lines of constant life, in cycles</source>
        <translation>等寿命线（循环数）</translation>
    </message>
    <message>
        <source>Share of the damage</source>
        <translation>损伤占比</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>载荷级</translation>
    </message>
    <message>
        <source>Life by DFR</source>
        <translation>DFR 法寿命</translation>
    </message>
    <message>
        <source>A rated detail&apos;s life under a flight spectrum, with the check sheet and margin.</source>
        <translation>已知额定值的细节在飞行载荷谱下的寿命，附疲劳检查表和裕度。</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>比值</translation>
    </message>
    <message>
        <source>Base rating at ψ = 1</source>
        <translation>ψ = 1 时的基准额定值</translation>
    </message>
    <message>
        <source>Highest rating allowed</source>
        <translation>允许的最高额定值</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Specimen factor</source>
        <translation>试样系数</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Weibull shape</source>
        <translation>威布尔形状参数</translation>
    </message>
    <message>
        <source>Mean stress that allows no amplitude</source>
        <translation>许用幅值为零时的平均应力</translation>
    </message>
    <message>
        <source>Ratio of amplitudes over a decade of life</source>
        <translation>寿命相差十倍时的幅值比</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>The full tables are in company handbooks. Enter yours once, and share them with File ▸ Export the item.</source>
        <translation>完整表格见各公司手册。录入一次后，可通过“文件 ▸ 导出条目”共享。</translation>
    </message>
    <message>
        <source>Hole filling</source>
        <translation>孔填充</translation>
    </message>
    <message>
        <source>Alloy and finish</source>
        <translation>合金与表面处理</translation>
    </message>
    <message>
        <source>Countersink</source>
        <translation>埋头深度</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>材料叠层</translation>
    </message>
    <message>
        <source>Clamping</source>
        <translation>螺栓夹紧</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>凸台</translation>
    </message>
    <message>
        <source>S for “%1” must be over 1.</source>
        <translation>“%1”的 S 必须大于 1。</translation>
    </message>
    <message>
        <source>DFR tables</source>
        <translation>DFR 系数表</translation>
    </message>
    <message>
        <source>The DFR factors, bases, cut-offs and material constants, each with its source.</source>
        <translation>DFR 的修正系数、基准值、截止值和材料常数，均注明来源。</translation>
    </message>
    <message>
        <source>The coefficient tables that the rows are picked from.</source>
        <translation>供选取各行的系数表。</translation>
    </message>
    <message>
        <source>It sets the Weibull shape, σm0 and S.</source>
        <translation>确定威布尔形状参数、σm0 和 S。</translation>
    </message>
    <message>
        <source>Weibull shape α</source>
        <translation>威布尔形状参数 α</translation>
    </message>
    <message>
        <source>The scatter of lives. Leave it blank to use the table&apos;s.</source>
        <translation>寿命的分散性。留空则取表中的值。</translation>
    </message>
    <message>
        <source>The mean stress that allows no amplitude. Leave it blank to use the table&apos;s.</source>
        <translation>许用幅值为零时的平均应力。留空则取表中的值。</translation>
    </message>
    <message>
        <source>The ratio of amplitudes over a decade of life. Leave it blank to use the table&apos;s.</source>
        <translation>寿命相差十倍时的幅值比。留空则取表中的值。</translation>
    </message>
    <message>
        <source>constant amplitude</source>
        <translation>等幅</translation>
    </message>
    <message>
        <source>Run-out</source>
        <translation>越出</translation>
    </message>
    <message>
        <source>The specimen had not failed.</source>
        <translation>试件未破坏。</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>破坏件数</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>给定方式</translation>
    </message>
    <message>
        <source>Each specimen</source>
        <translation>逐个试件</translation>
    </message>
    <message>
        <source>Each level&apos;s β</source>
        <translation>各级的 β</translation>
    </message>
    <message>
        <source>Every specimen&apos;s life, or each level&apos;s characteristic life and its number of failures.</source>
        <translation>每个试件的寿命，或各应力级的特征寿命及破坏件数。</translation>
    </message>
    <message>
        <source>Specimens</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>Specimens with the same stress make a level.</source>
        <translation>应力相同的试件构成一级。</translation>
    </message>
    <message>
        <source>One row for each stress.</source>
        <translation>每个应力占一行。</translation>
    </message>
    <message>
        <source>Stress ratio R</source>
        <translation>应力比 R</translation>
    </message>
    <message>
        <source>Of the tests. The rating is converted to R = 0.06.</source>
        <translation>试验的应力比。额定值将换算到 R = 0.06。</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>估算</translation>
    </message>
    <message>
        <source>To set beside the tested rating.</source>
        <translation>用于与试验额定值对比。</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>分散性</translation>
    </message>
    <message>
        <source>Kind of test</source>
        <translation>试验类型</translation>
    </message>
    <message>
        <source>It sets the specimen factor ST.</source>
        <translation>确定试样系数 ST。</translation>
    </message>
    <message>
        <source>Specimen ST</source>
        <translation>试样系数 ST</translation>
    </message>
    <message>
        <source>For how far the specimen and its load differ from the real ones. Leave it blank to use the table&apos;s.</source>
        <translation>考虑试件及其载荷与实际情况的差异。留空则取表中的值。</translation>
    </message>
    <message>
        <source>The share of parts that reach the life. A DFR is defined at 95 %.</source>
        <translation>能达到该寿命的零件比例。DFR 按 95 % 定义。</translation>
    </message>
    <message>
        <source>Leave it blank to use Weibull theory, or type an override.</source>
        <translation>留空则按威布尔理论计算，也可输入数值代替。</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>置信度</translation>
    </message>
    <message>
        <source>In the characteristic life. A DFR is defined at 95 %.</source>
        <translation>特征寿命的置信度。DFR 按 95 % 定义。</translation>
    </message>
    <message>
        <source>Leave it blank to use Weibull theory for each level&apos;s failures, or type an override.</source>
        <translation>留空则根据各级破坏件数按威布尔理论计算，也可输入数值代替。</translation>
    </message>
    <message>
        <source>%1 is listed twice.</source>
        <translation>%1 重复列出。</translation>
    </message>
    <message>
        <source>At %1 there are only run-outs, so that level is left out.</source>
        <translation>%1 下只有越出试件，故略去该级。</translation>
    </message>
    <message>
        <source>At %1 a single specimen failed, so nothing checks the material&apos;s scatter.</source>
        <translation>%1 下只有一个试件破坏，无法检验材料的分散性。</translation>
    </message>
    <message>
        <source>The specimen in row %1 (%2 cycles) is suspect: it lies too far from the others at %3. It is counted all the same.</source>
        <translation>第 %1 行的试件（%2 次循环）可疑：它与 %3 下的其他试件相差过大。计算中仍将其计入。</translation>
    </message>
    <message>
        <source>%1: a rating needs at least one failure.</source>
        <translation>%1：求额定值至少需要一个破坏试件。</translation>
    </message>
    <message>
        <source>There are no tests</source>
        <translation>没有试验数据</translation>
    </message>
    <message>
        <source>There are only run-outs</source>
        <translation>只有越出试件</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 9</source>
        <translation>Tao 等（2021），式 9</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>在 %1 下</translation>
    </message>
    <message>
        <source>Maximum stress</source>
        <translation>最大应力</translation>
    </message>
    <message>
        <source>Characteristic life</source>
        <translation>特征寿命</translation>
    </message>
    <message>
        <source>Confidence factor</source>
        <translation>置信系数</translation>
    </message>
    <message>
        <source>Chi-squared, for 2n degrees of freedom</source>
        <translation>自由度为 2n 的卡方分布</translation>
    </message>
    <message>
        <source>at %1 % confidence</source>
        <translation>置信度 %1 %</translation>
    </message>
    <message>
        <source>Life at %1</source>
        <translation>%1 下的寿命</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 7</source>
        <translation>Tao 等（2021），式 7</translation>
    </message>
    <message>
        <source>The lives do not fall as the stress rises, so no line can be drawn. Rate each level on its own.</source>
        <translation>寿命未随应力升高而降低，无法作出直线。请对各级分别评定。</translation>
    </message>
    <message>
        <source>The stresses are within 5 % of each other, so the line&apos;s slope is mostly scatter. If they are one level, give them one value.</source>
        <translation>各应力相差不到 5 %，直线斜率主要反映的是分散性。若属同一级，请取同一数值。</translation>
    </message>
    <message>
        <source>The line through the levels</source>
        <translation>过各应力级的直线</translation>
    </message>
    <message>
        <source>Least squares of lg σmax on lg N.</source>
        <translation>lg σmax 对 lg N 的最小二乘拟合。</translation>
    </message>
    <message>
        <source>Rating life</source>
        <translation>额定寿命</translation>
    </message>
    <message>
        <source>Stress at that life</source>
        <translation>该寿命下的应力</translation>
    </message>
    <message>
        <source>Slope of lg σmax on lg N</source>
        <translation>lg σmax 对 lg N 的斜率</translation>
    </message>
    <message>
        <source>Material and scatter: %1</source>
        <translation>材料与分散性：%1</translation>
    </message>
    <message>
        <source>Stress ratio of the tests</source>
        <translation>试验应力比</translation>
    </message>
    <message>
        <source>Reliability factor</source>
        <translation>可靠性系数</translation>
    </message>
    <message>
        <source>This rating is for %1, but a DFR is defined at 95/95, and other analyses take it as such.</source>
        <translation>此额定值对应 %1，但 DFR 按 95/95 定义，其他分析也会将它当作 95/95 的值使用。</translation>
    </message>
    <message>
        <source>Single-point DFR</source>
        <translation>单点法 DFR</translation>
    </message>
    <message>
        <source>The nearest reliable life, %1, is far from 1e5 cycles, so the rating is extrapolated.</source>
        <translation>最接近的可靠寿命为 %1，远离 1e5 次循环，故额定值为外推值。</translation>
    </message>
    <message>
        <source>DFR, from the line</source>
        <translation>DFR（直线法）</translation>
    </message>
    <message>
        <source>DFR, single point</source>
        <translation>DFR（单点法）</translation>
    </message>
    <message>
        <source>Estimate against test</source>
        <translation>估算与试验相比</translation>
    </message>
    <message>
        <source>Tests and the reliable line</source>
        <translation>试验点与可靠寿命线</translation>
    </message>
    <message>
        <source>Weibull plot, F the share failed</source>
        <translation>威布尔图，F 为破坏比例</translation>
    </message>
    <message>
        <source>DFR from tests</source>
        <translation>试验 DFR</translation>
    </message>
    <message>
        <source>The rating from specimens&apos; lives, by Weibull statistics, at one level or more.</source>
        <translation>用威布尔统计，由一级或多级应力下的试件寿命求额定值。</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>−ln(1 − F)</source>
        <translation>−ln(1 − F)</translation>
    </message>
    <message>
        <source>F = 63 %, at β</source>
        <translation>F = 63 %，位于 β</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>已破坏</translation>
    </message>
    <message>
        <source>%1, as a stress at R = %2</source>
        <translation>%1（折算到 R = %2）</translation>
    </message>
    <message>
        <source>The cycle from %1 to %2 has its mean stress at or over σm0 = %3, where the method allows no amplitude.</source>
        <translation>%1 至 %2 的循环，其平均应力达到或超过 σm0 = %3，此时该方法的许用幅值为零。</translation>
    </message>
    <message>
        <source>The formula for ψ does not reach (R1/P)·(s/d)·(t/d) = %1.</source>
        <translation>ψ 的公式未覆盖 (R1/P)·(s/d)·(t/d) = %1。</translation>
    </message>
    <message>
        <source>The transverse stress is larger than the main one, which the biaxial correction does not cover. If it is tensile, rate the detail in that direction.</source>
        <translation>横向应力大于主要应力，超出双轴修正的适用范围。若横向应力为拉，请沿该方向评定此细节。</translation>
    </message>
    <message>
        <source>There are only run-outs: a characteristic life needs a failure.</source>
        <translation>只有越出试件：求特征寿命需要有破坏试件。</translation>
    </message>
    <message>
        <source>%1. Rows of one name make a curve over the ratio.</source>
        <translation>%1。同名的各行构成随比值变化的曲线。</translation>
    </message>
    <message>
        <source>Identical details</source>
        <translation>相同细节数</translation>
    </message>
    <message>
        <source>Component factor</source>
        <translation>构件疲劳额定系数</translation>
    </message>
    <message>
        <source>The fewer identical details a part has, the higher its rating.</source>
        <translation>零件上相同细节越少，额定值越高。</translation>
    </message>
    <message>
        <source>Rating limit</source>
        <translation>额定值上限</translation>
    </message>
    <message>
        <source>Cut-off row</source>
        <translation>截止值所在行</translation>
    </message>
    <message>
        <source>Source of ψ</source>
        <translation>ψ 的来源</translation>
    </message>
    <message>
        <source>It gives the Weibull shape, σm0 and S.</source>
        <translation>它给出威布尔形状参数、σm0 和 S。</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>条目数</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Coefficient tables</source>
        <translation>系数表</translation>
    </message>
    <message>
        <source>Reliability factor SR</source>
        <translation>可靠度系数 SR</translation>
    </message>
    <message>
        <source>Confidence factor SC</source>
        <translation>置信度系数 SC</translation>
    </message>
    <message>
        <source>Above the line</source>
        <translation>高出直线</translation>
    </message>
</context>
<context>
    <name>document</name>
    <message>
        <source>yyyy-MM-dd hh:mm</source>
        <translation>yyyy-MM-dd hh:mm</translation>
    </message>
</context>
<context>
    <name>elements</name>
    <message>
        <source>These proportions cannot be meshed: an element is turned inside out.</source>
        <translation>该比例无法划分网格：有单元发生翻转。</translation>
    </message>
</context>
<context>
    <name>entry</name>
    <message>
        <source>“%1” is not a number, nor the name of a parameter or an input.</source>
        <translation>“%1”不是数字，也不是参数或输入的名称。</translation>
    </message>
    <message>
        <source>The formulas go round in a circle: %1 → %2.</source>
        <translation>公式存在循环引用：%1 → %2。</translation>
    </message>
    <message>
        <source>The formulas rest on each other more than %1 deep.</source>
        <translation>公式相互引用超过 %1 层。</translation>
    </message>
    <message>
        <source>Two parameters are called “%1”.</source>
        <translation>有两个参数都名为“%1”。</translation>
    </message>
    <message>
        <source>“%1” comes out in no known unit. Give each number in it its unit.</source>
        <translation>“%1”的结果不具有任何已知单位。请为其中每个数字写上单位。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Parameter %1</source>
        <translation>参数 %1</translation>
    </message>
    <message>
        <source>%1, from the library</source>
        <translation>%1（来自库）</translation>
    </message>
    <message>
        <source>Sample values are in use, so nothing passes: %1.</source>
        <translation>正在使用示例值，因此不判定为通过：%1。</translation>
    </message>
    <message>
        <source>Accept them</source>
        <translation>接受这些值</translation>
    </message>
    <message>
        <source>A joint under flight loads</source>
        <translation>承受飞行载荷的连接件</translation>
    </message>
    <message>
        <source>Describe it once, and get every life.</source>
        <translation>描述一次，得到各种寿命。</translation>
    </message>
    <message>
        <source>A part on a shaker</source>
        <translation>振动台上的零件</translation>
    </message>
    <message>
        <source>Its modes, and the life of every hole.</source>
        <translation>模态及每个孔的寿命。</translation>
    </message>
    <message>
        <source>A finite-element model</source>
        <translation>有限元模型</translation>
    </message>
    <message>
        <source>Test or measured data</source>
        <translation>试验或实测数据</translation>
    </message>
    <message>
        <source>Count a recorded history, and find its life.</source>
        <translation>对记录的时间历程计数，并求其寿命。</translation>
    </message>
    <message>
        <source>Shared data</source>
        <translation>共用数据</translation>
    </message>
    <message>
        <source>those in italics</source>
        <translation>斜体显示的输入</translation>
    </message>
    <message>
        <source>“%1” is both a parameter and the input %2, and they differ. Rename the parameter, or type it in that input.</source>
        <translation>“%1”既是参数又是输入项%2，且两者不同。请重命名参数，或在该输入项中填入它。</translation>
    </message>
    <message>
        <source>“%1” has no value here. See %2.</source>
        <translation>“%1”在此处没有值。请查看%2。</translation>
    </message>
    <message>
        <source>Its fastener holes, or its life on a shaker.</source>
        <translation>其紧固件孔，或其在振动台上的寿命。</translation>
    </message>
</context>
<context>
    <name>examples</name>
    <message>
        <source>By stresses</source>
        <translation>按应力计算</translation>
    </message>
    <message>
        <source>Wang, Yu, Li and Deng (2019), table 4: five hours on each axis. Bolts C and D fail, as they did in the test. The paper&apos;s totals (0.345, 0.291, 3.22, 3.45) are 8 % above the sums of its own rows.</source>
        <translation>Wang、Yu、Li 和 Deng（2019），表 4：每个轴向五小时。螺栓 C 和 D 失效，与试验一致。论文给出的合计（0.345、0.291、3.22、3.45）比其各行之和高 8 %。</translation>
    </message>
    <message>
        <source>By loads</source>
        <translation>按载荷计算</translation>
    </message>
    <message>
        <source>The same from the 1σ loads of table 3. The paper prints no areas: these two are fitted, and give its table 4 within 0.5 MPa.</source>
        <translation>同一算例，改用表 3 的 1σ 载荷。论文未给出面积：这两个面积由拟合得到，所得应力与其表 4 相差不超过 0.5 MPa。</translation>
    </message>
    <message>
        <source>Bolt curve</source>
        <translation>螺栓曲线</translation>
    </message>
    <message>
        <source>Fitted to the paper&apos;s table 5, which it gives within 0.6 %</source>
        <translation>按论文表 5 拟合，与之相差不超过 0.6 %</translation>
    </message>
    <message>
        <source>Life under SL1</source>
        <translation>SL1 下的寿命</translation>
    </message>
    <message>
        <source>The paper&apos;s 304 steel fitting under SL1, with its Kf, S-N curve and test lives; its own error was 27.3 %. Assumed: the model&apos;s plan dimensions, and the spectrum&apos;s shape, at a level that gives the published 81.36 MPa. Nothing is tuned to the tests.</source>
        <translation>论文中的 304 钢接头在 SL1 下的算例，采用论文的 Kf、S-N 曲线和试验寿命；论文自身的误差为 27.3 %。假定：模型的平面尺寸和谱形，谱的量级按得到发表值 81.36 MPa 确定。没有任何参数按试验结果调整。</translation>
    </message>
    <message>
        <source>Life under SL2</source>
        <translation>SL2 下的寿命</translation>
    </message>
    <message>
        <source>The paper&apos;s 304 steel fitting under SL2, with its Kf, S-N curve and test lives; its own error was 30.7 %. Assumed: the model&apos;s plan dimensions, and the spectrum&apos;s shape, at a level that gives the published 80.73 MPa. Nothing is tuned to the tests.</source>
        <translation>论文中的 304 钢接头在 SL2 下的算例，采用论文的 Kf、S-N 曲线和试验寿命；论文自身的误差为 30.7 %。假定：模型的平面尺寸和谱形，谱的量级按得到发表值 80.73 MPa 确定。没有任何参数按试验结果调整。</translation>
    </message>
    <message>
        <source>Joint model</source>
        <translation>连接件模型</translation>
    </message>
    <message>
        <source>Published: thicknesses, bolts, mass and two modes. Assumed: all plan dimensions (chosen for the paper&apos;s 71.4 and 626.9 Hz), moduli, densities, higher modes&apos; damping, and 2024-T3 for LY12CZ. Kf here adds the membrane and bearing stress that the paper leaves out.</source>
        <translation>已发表：厚度、螺栓、质量和两阶模态。假定：全部平面尺寸（按论文的 71.4 和 626.9 Hz 选定）、弹性模量、密度、高阶模态的阻尼，以及用 2024-T3 代替 LY12CZ。此处的 Kf 还计入了论文略去的膜应力和挤压应力。</translation>
    </message>
    <message>
        <source>Bolt hole</source>
        <translation>螺栓孔</translation>
    </message>
    <message>
        <source>Shape assumed; level set to give the published RMS stress</source>
        <translation>谱形为假定；量级按得到发表的应力 RMS 确定</translation>
    </message>
    <message>
        <source>304 steel</source>
        <translation>304 钢</translation>
    </message>
    <message>
        <source>Vibration SSF paper, 2.3.4</source>
        <translation>振动 SSF 论文，2.3.4</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.2.3.1.8(e)</source>
        <translation>MIL-HDBK-5J，图 3.2.3.1.8(e)</translation>
    </message>
    <message>
        <source>SSF tables</source>
        <translation>SSF 系数表</translation>
    </message>
    <message>
        <source>drilled</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>SSF handbook tables</source>
        <translation>SSF 手册表格</translation>
    </message>
    <message>
        <source>reamed</source>
        <translation>铰孔</translation>
    </message>
    <message>
        <source>Vibration SSF paper, 2.3.1</source>
        <translation>振动 SSF 论文，2.3.1</translation>
    </message>
    <message>
        <source>reamed or broached</source>
        <translation>铰孔或拉孔</translation>
    </message>
    <message>
        <source>Niu</source>
        <translation>Niu</translation>
    </message>
    <message>
        <source>cold worked</source>
        <translation>冷挤压</translation>
    </message>
    <message>
        <source>Niu; the safer end of 0.7 to 0.8</source>
        <translation>Niu；取 0.7 至 0.8 中偏安全的一端</translation>
    </message>
    <message>
        <source>open hole</source>
        <translation>空孔</translation>
    </message>
    <message>
        <source>bolt</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>steel lock bolt</source>
        <translation>钢制环槽钉</translation>
    </message>
    <message>
        <source>Zhang, Yao and Ye (2009)</source>
        <translation>Zhang、Yao 和 Ye（2009）</translation>
    </message>
    <message>
        <source>rivet</source>
        <translation>铆钉</translation>
    </message>
    <message>
        <source>Hi-Lok</source>
        <translation>高锁螺栓（Hi-Lok）</translation>
    </message>
    <message>
        <source>Taper-Lok</source>
        <translation>锥形螺栓（Taper-Lok）</translation>
    </message>
    <message>
        <source>single shear</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>Niu&apos;s chart</source>
        <translation>Niu 图线</translation>
    </message>
    <message>
        <source>double shear</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>Vibration SSF paper, 2.3.1, for 570 MPa</source>
        <translation>振动 SSF 论文，2.3.1，对应 570 MPa</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>铝合金</translation>
    </message>
    <message>
        <source>Commonly quoted</source>
        <translation>常见引用值</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>间隙</translation>
    </message>
    <message>
        <source>An illustrative aluminium strip with 0.15 mm of clearance. The pin bears on a short arc at a high pressure, and the whole peak comes and goes with the load.</source>
        <translation>示意性的铝合金板条，间隙为 0.15 mm。钉在很短的弧段上以高压力挤压孔壁，整个峰值应力都随载荷交变。</translation>
    </message>
    <message>
        <source>Neat fit</source>
        <translation>无间隙配合</translation>
    </message>
    <message>
        <source>The same strip with a pin that just fits. It bears on half the hole, and props it against closing.</source>
        <translation>同一板条，钉与孔恰好贴合。钉挤压半个孔周，并撑住孔使其不能收拢。</translation>
    </message>
    <message>
        <source>Interference</source>
        <translation>干涉配合</translation>
    </message>
    <message>
        <source>With 0.03 mm of interference the peak is higher, but most of it is steady. The load adds far less than at a neat fit, which is why interference lengthens the life.</source>
        <translation>干涉量为 0.03 mm 时峰值更高，但其中大部分是稳态应力。载荷引起的增量远小于无间隙配合，这就是干涉能延长寿命的原因。</translation>
    </message>
    <message>
        <source>Estimate 01</source>
        <translation>估算 01</translation>
    </message>
    <message>
        <source>Tao et al. (2021), table 5: 7050-T7451 straps on a steel plate, with two bolts. Published: 73.46 MPa base and 60.37 MPa rating. Its table 7 misprints that as 63.37.</source>
        <translation>Tao 等（2021），表 5：7050-T7451 侧板用两个螺栓连接在钢板上。发表值：基准值 73.46 MPa，额定值 60.37 MPa。其表 7 将后者误印为 63.37。</translation>
    </message>
    <message>
        <source>Estimate 02, 03</source>
        <translation>估算 02、03</translation>
    </message>
    <message>
        <source>Table 5 gives types 02 and 03 the same estimate. Published: 88.75 MPa base and 88.95 MPa rating.</source>
        <translation>表 5 对 02 类和 03 类给出相同的估算。发表值：基准值 88.75 MPa，额定值 88.95 MPa。</translation>
    </message>
    <message>
        <source>Tests 01</source>
        <translation>试验 01</translation>
    </message>
    <message>
        <source>Published: 60.29 MPa from 75 MPa alone, N95/95 = 361,011 at 60 MPa, and 68.72 MPa from both. These need ST = 1, though the text says 1.3, and σm0 = 310 MPa, printed as 31. Its difference of 8.45 % comes from the misprinted estimate.</source>
        <translation>发表值：仅由 75 MPa 得 60.29 MPa，60 MPa 下 N95/95 = 361,011，由两级共同得 68.72 MPa。要得到这些值须取 ST = 1（正文却写 1.3）和 σm0 = 310 MPa（印成了 31）。文中 8.45 % 的差值来自误印的估算值。</translation>
    </message>
    <message>
        <source>Tests 02</source>
        <translation>试验 02</translation>
    </message>
    <message>
        <source>Published: 91.62 MPa from both levels, and 94.93 MPa from 90 MPa alone. Neither reproduces: the paper&apos;s N95/95 (116,255 and 22,004) do not follow from its own β and factors.</source>
        <translation>发表值：由两级共同得 91.62 MPa，仅由 90 MPa 得 94.93 MPa。两者均无法复现：论文的 N95/95（116,255 和 22,004）不能由其自身的 β 和各系数得出。</translation>
    </message>
    <message>
        <source>Tests 03</source>
        <translation>试验 03</translation>
    </message>
    <message>
        <source>Published: N95/95 = 130,266 and 34,773, which reproduce, and 96.18 MPa, which does not: the line through those two points gives 93.69 MPa.</source>
        <translation>发表值：N95/95 = 130,266 和 34,773，可以复现；96.18 MPa 则无法复现：过这两点的直线给出 93.69 MPa。</translation>
    </message>
    <message>
        <source>Fit to estimates</source>
        <translation>对估算值拟合</translation>
    </message>
    <message>
        <source>Published: DFR = −152.6·Kt + 663.9 (eq. 11), with the Kt of table 8. That is this fit to the estimates, not a fit to the tests.</source>
        <translation>发表值：DFR = −152.6·Kt + 663.9（式 11），Kt 取自表 8。该式正是这里对估算值的拟合，而不是对试验值的拟合。</translation>
    </message>
    <message>
        <source>Type 01</source>
        <translation>01 类</translation>
    </message>
    <message>
        <source>Type 02</source>
        <translation>02 类</translation>
    </message>
    <message>
        <source>Type 03</source>
        <translation>03 类</translation>
    </message>
    <message>
        <source>Fit to tests</source>
        <translation>对试验值拟合</translation>
    </message>
    <message>
        <source>The same Kt, with the tested ratings. The paper&apos;s −152.6·Kt + 663.9 is the fit to its estimates.</source>
        <translation>Kt 相同，改用试验额定值。论文的 −152.6·Kt + 663.9 是对其估算值的拟合。</translation>
    </message>
    <message>
        <source>DFR tables</source>
        <translation>DFR 系数表</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>未评定</translation>
    </message>
    <message>
        <source>No correction</source>
        <translation>不修正</translation>
    </message>
    <message>
        <source>bolted specimen</source>
        <translation>螺栓连接试件</translation>
    </message>
    <message>
        <source>Tao et al. (2021), table 5</source>
        <translation>Tao 等（2021），表 5</translation>
    </message>
    <message>
        <source>bolted specimen, type 01</source>
        <translation>螺栓连接试件，01 类</translation>
    </message>
    <message>
        <source>aluminium, double shear</source>
        <translation>铝合金，双剪</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 1</source>
        <translation>Tao 等（2021），式 1</translation>
    </message>
    <message>
        <source>constant amplitude</source>
        <translation>等幅</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 7; its first example uses 1</source>
        <translation>Tao 等（2021），式 7；其第一个算例取 1</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 6</source>
        <translation>Tao 等（2021），式 6</translation>
    </message>
    <message>
        <source>titanium</source>
        <translation>钛合金</translation>
    </message>
    <message>
        <source>DFR handbook tables</source>
        <translation>DFR 手册表格</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>钢</translation>
    </message>
    <message>
        <source>steel over 1655 MPa</source>
        <translation>1655 MPa 以上的钢</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 9, where it is misprinted as 31</source>
        <translation>Tao 等（2021），式 9，该处误印为 31</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 9</source>
        <translation>Tao 等（2021），式 9</translation>
    </message>
    <message>
        <source>Qualification test</source>
        <translation>鉴定试验</translation>
    </message>
    <message>
        <source>An illustrative 7075-T6 bracket under the GEVS qualification profile. Assumed: its modes, its dimensions, the three minutes and the scatter factor of 4.</source>
        <translation>示意性的 7075-T6 支架，承受 GEVS 鉴定级试验谱。假定：其模态、尺寸、三分钟的时间以及分散系数 4。</translation>
    </message>
    <message>
        <source>Test and transport</source>
        <translation>试验与运输</translation>
    </message>
    <message>
        <source>The same bracket over a duty cycle: qualification, thirty minutes at 3 dB less, and 100 hours as jet cargo, on a steady 20 MPa. All the times and the mean stress are assumed.</source>
        <translation>同一支架经历一个任务剖面：鉴定试验、量级低 3 dB 的三十分钟，以及 100 小时喷气机货运，并叠加 20 MPa 的稳态应力。所有时间和平均应力均为假定。</translation>
    </message>
    <message>
        <source>Mounting hole</source>
        <translation>安装孔</translation>
    </message>
    <message>
        <source>GEVS qualification</source>
        <translation>GEVS 鉴定级</translation>
    </message>
    <message>
        <source>GEVS qualification, up to 22.7 kg</source>
        <translation>GEVS 鉴定级，不超过 22.7 kg</translation>
    </message>
    <message>
        <source>Jet cargo</source>
        <translation>喷气机货运</translation>
    </message>
    <message>
        <source>MIL-STD-810H jet cargo</source>
        <translation>MIL-STD-810H 喷气机货运</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.7.6.1.8(d)</source>
        <translation>MIL-HDBK-5J，图 3.7.6.1.8(d)</translation>
    </message>
    <message>
        <source>Butt joint</source>
        <translation>对接件</translation>
    </message>
    <message>
        <source>NACA TN 1051, appendix B: five 1/4 in steel bolts in double shear. The report gives 25.6 %, 18.6 % and 17.3 % of the load to bolts 1, 2 and 4. The 10 kN is assumed; without gaps the shares do not depend on it.</source>
        <translation>NACA TN 1051 附录 B：五个 1/4 in 钢螺栓，双剪。报告给出螺栓 1、2 和 4 分别承担 25.6 %、18.6 % 和 17.3 % 的载荷。10 kN 为假定值；无间隙时载荷分配与其无关。</translation>
    </message>
    <message>
        <source>Main plate</source>
        <translation>主板</translation>
    </message>
    <message>
        <source>Bolted plate on a shaker</source>
        <translation>振动台上的螺栓连接板</translation>
    </message>
    <message>
        <source>The vibration SSF paper&apos;s specimen under SL1 and SL2, with its test lives.</source>
        <translation>振动 SSF 论文的试件在 SL1 和 SL2 下的算例，附试验寿命。</translation>
    </message>
    <message>
        <source>Bracket under a standard profile</source>
        <translation>标准试验谱下的支架</translation>
    </message>
    <message>
        <source>GEVS qualification with a margin, and a duty cycle with a mean stress.</source>
        <translation>GEVS 鉴定试验及其裕度，以及含平均应力的任务剖面。</translation>
    </message>
    <message>
        <source>Tank splice</source>
        <translation>油箱拼接件</translation>
    </message>
    <message>
        <source>Five holes ranked by equivalent SSF, and their life under a flight block.</source>
        <translation>五个孔按等效 SSF 排序，及其在飞行载荷块下的寿命。</translation>
    </message>
    <message>
        <source>Five-bolt butt joint</source>
        <translation>五螺栓对接件</translation>
    </message>
    <message>
        <source>NACA TN 1051: why the end bolts take the most load.</source>
        <translation>NACA TN 1051：端部螺栓为何受载最大。</translation>
    </message>
    <message>
        <source>Swift&apos;s doubler</source>
        <translation>Swift 加强板</translation>
    </message>
    <message>
        <source>A riveted repair, and the load in its first rivet.</source>
        <translation>铆接修理件及其第一颗铆钉的载荷。</translation>
    </message>
    <message>
        <source>Clearance and interference</source>
        <translation>间隙与干涉</translation>
    </message>
    <message>
        <source>One pin-loaded hole with three fits, in 3D.</source>
        <translation>同一钉载孔的三种配合，三维显示。</translation>
    </message>
    <message>
        <source>Actuator bolts</source>
        <translation>作动器螺栓</translation>
    </message>
    <message>
        <source>Four bolts over three test axes: two pass and two fail.</source>
        <translation>四个螺栓经三个轴向的试验：两个通过，两个不通过。</translation>
    </message>
    <message>
        <source>DFR of three bolted joints</source>
        <translation>三种螺栓连接件的 DFR</translation>
    </message>
    <message>
        <source>Estimates beside tests, and the rating against Kt.</source>
        <translation>估算与试验对比，以及额定值与 Kt 的关系。</translation>
    </message>
    <message>
        <source>Riveted joint by DFR</source>
        <translation>铆接件的 DFR 分析</translation>
    </message>
    <message>
        <source>Life under a three-level block, and a check sheet.</source>
        <translation>三级载荷块下的寿命及疲劳检查表。</translation>
    </message>
    <message>
        <source>Nastran lap joint</source>
        <translation>Nastran 搭接件</translation>
    </message>
    <message>
        <source>Nine fasteners of a solved model, ranked by life in 3D.</source>
        <translation>已求解模型中的九个紧固件，按寿命排序并以三维显示。</translation>
    </message>
    <message>
        <source>1. Why resonance dominates</source>
        <translation>1. 共振为何起主导作用</translation>
    </message>
    <message>
        <source>A 40 Hz slice of the load does most of the damage.</source>
        <translation>载荷中仅 40 Hz 宽的一段就造成了大部分损伤。</translation>
    </message>
    <message>
        <source>2. Narrow and broad band</source>
        <translation>2. 窄带与宽带</translation>
    </message>
    <message>
        <source>Two stresses of equal RMS, with different cycles and lives.</source>
        <translation>两种应力的 RMS 相同，循环和寿命却不同。</translation>
    </message>
    <message>
        <source>3. Fatigue limit and Kf</source>
        <translation>3. 疲劳极限与 Kf</translation>
    </message>
    <message>
        <source>Which cycles do damage, and how a notch brings in more.</source>
        <translation>哪些循环造成损伤，缺口又如何使这类循环增多。</translation>
    </message>
    <message>
        <source>4. The end row&apos;s load</source>
        <translation>4. 端排的载荷</translation>
    </message>
    <message>
        <source>Why the end rows take the load, and why more rows help little.</source>
        <translation>为何端排承载最多，而增加排数收效甚微。</translation>
    </message>
    <message>
        <source>5. The fit of a pin</source>
        <translation>5. 钉的配合</translation>
    </message>
    <message>
        <source>Clearance and interference: steady stress against cyclic stress.</source>
        <translation>间隙与干涉：恒定应力与循环应力的权衡。</translation>
    </message>
    <message>
        <source>6. From tests to a DFR</source>
        <translation>6. 从试验到 DFR</translation>
    </message>
    <message>
        <source>Five scattered lives become one rating, factor by factor.</source>
        <translation>逐个计入系数，由五个分散的寿命得到一个额定值。</translation>
    </message>
    <message>
        <source>Whole profile</source>
        <translation>完整试验谱</translation>
    </message>
    <message>
        <source>Resonance only</source>
        <translation>仅共振频段</translation>
    </message>
    <message>
        <source>Life against damping</source>
        <translation>寿命-阻尼关系</translation>
    </message>
    <message>
        <source>NAVMAT profile</source>
        <translation>NAVMAT 试验谱</translation>
    </message>
    <message>
        <source>180 to 220 Hz</source>
        <translation>180 至 220 Hz</translation>
    </message>
    <message>
        <source>NAVMAT P-9492, cut to 180 to 220 Hz</source>
        <translation>NAVMAT P-9492，截取 180 至 220 Hz</translation>
    </message>
    <message>
        <source>Narrow band</source>
        <translation>窄带法</translation>
    </message>
    <message>
        <source>Broad band</source>
        <translation>宽带</translation>
    </message>
    <message>
        <source>Narrow against broad</source>
        <translation>窄带与宽带对比</translation>
    </message>
    <message>
        <source>Narrow PSD</source>
        <translation>窄带 PSD</translation>
    </message>
    <message>
        <source>A teaching value</source>
        <translation>教学用值</translation>
    </message>
    <message>
        <source>Broad PSD</source>
        <translation>宽带 PSD</translation>
    </message>
    <message>
        <source>Notched steel</source>
        <translation>带缺口的钢件</translation>
    </message>
    <message>
        <source>Kf for 100 hours</source>
        <translation>100 小时对应的 Kf</translation>
    </message>
    <message>
        <source>Nominal stress</source>
        <translation>名义应力</translation>
    </message>
    <message>
        <source>Five-row lap joint</source>
        <translation>五排搭接件</translation>
    </message>
    <message>
        <source>What moves the share</source>
        <translation>影响占比的因素</translation>
    </message>
    <message>
        <source>Changing one plate alone, either way, raises the largest share, since it upsets the balance of the two ends. The load has no effect while there are no gaps.</source>
        <translation>只改变一块板，无论增减，都会使最大占比上升，因为这打破了两端的平衡。没有间隙时，载荷大小对此没有影响。</translation>
    </message>
    <message>
        <source>Pin in a hole</source>
        <translation>孔中的钉</translation>
    </message>
    <message>
        <source>Peak against fit</source>
        <translation>峰值-配合关系</translation>
    </message>
    <message>
        <source>Five specimens</source>
        <translation>五个试件</translation>
    </message>
    <message>
        <source>The same, summarised</source>
        <translation>同组试验（汇总）</translation>
    </message>
    <message>
        <source>Repeating the tests</source>
        <translation>重复试验</translation>
    </message>
    <message>
        <source>Lap joint model</source>
        <translation>搭接件模型</translation>
    </message>
    <message>
        <source>2024-T3, notched</source>
        <translation>2024-T3，缺口试样</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.2.3.1.8(g)</source>
        <translation>MIL-HDBK-5J，图 3.2.3.1.8(g)</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, 2024-T3 sheet</source>
        <translation>MIL-HDBK-5J，2024-T3 薄板</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Block life</source>
        <translation>块谱寿命</translation>
    </message>
    <message>
        <source>The riveted 7050-T7451 specimen of the finite-element DFR paper. Published: 67,692 cycles by hand, 71,653 by finite elements and 81,028 from tests. It prints no rating; 100 MPa gives its hand figure exactly.</source>
        <translation>有限元 DFR 论文中的 7050-T7451 铆接试件。发表值：手算 67,692 次循环，有限元 71,653 次，试验 81,028 次。论文未给出额定值；取 100 MPa 恰好得到其手算值。</translation>
    </message>
    <message>
        <source>Seven tests</source>
        <translation>七件试验</translation>
    </message>
    <message>
        <source>Published: N95/95 = 81,028, which needs SC = 1.08; theory gives 1.14. The tests ran under the block, and are entered at its main level for their statistics alone: the DFR shown understates the detail&apos;s.</source>
        <translation>发表值：N95/95 = 81,028，这需要 SC = 1.08，而理论值为 1.14。试验是在块谱下进行的，此处仅为统计而按其主要载荷级录入：所示 DFR 低于该细节的实际值。</translation>
    </message>
    <message>
        <source>Check sheet</source>
        <translation>疲劳检查表</translation>
    </message>
    <message>
        <source>Test block</source>
        <translation>试验载荷块</translation>
    </message>
    <message>
        <source>The finite-element DFR paper, table 1</source>
        <translation>有限元 DFR 论文，表 1</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>飞行</translation>
    </message>
    <message>
        <source>Sample values</source>
        <translation>示例值</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>加强板</translation>
    </message>
    <message>
        <source>Swift (1990): a 0.04 in skin at 15 ksi under a 0.05 in doubler, with 0.19 in rivets. His first rivet takes 187.2 lb, which is 832.7 N. Assumed: the 1 in pitch and width, five rows, and the modulus, which cancels in his formula.</source>
        <translation>Swift（1990）：0.04 in 蒙皮，应力 15 ksi，上覆 0.05 in 加强板，铆钉直径 0.19 in。文中第一颗铆钉承受 187.2 lb，即 832.7 N。假定：1 in 的排距和宽度、五排铆钉，以及弹性模量（在其公式中可消去）。</translation>
    </message>
    <message>
        <source>The skin&apos;s first hole is the critical one: the repair has made a worse detail than plain skin.</source>
        <translation>蒙皮的第一个孔是危险孔：修理造成了比完好蒙皮更差的细节。</translation>
    </message>
    <message>
        <source>Five holes</source>
        <translation>五个孔</translation>
    </message>
    <message>
        <source>Table 1 of Zhang, Yao and Ye (2009), whose SSF values are 6.98, 4.54, 4.381, 4.547 and 6.946, with hole 3 critical. The table lists β = 0.75, but its values match β = 1, which is typed here.</source>
        <translation>Zhang、Yao 和 Ye（2009）的表 1，其 SSF 值为 6.98、4.54、4.381、4.547 和 6.946，孔 3 为危险孔。表中列出 β = 0.75，但其数值与 β = 1 相符，故此处输入 1。</translation>
    </message>
    <message>
        <source>Splice life</source>
        <translation>拼接件寿命</translation>
    </message>
    <message>
        <source>The paper predicts 23,476 h against 28,890 h tested, but prints neither its spectrum nor its curves. The spectrum here is assumed, and 2024-T3 stands in for LY12-CZ, so this life shows the method and cannot be held against the paper&apos;s.</source>
        <translation>论文预测寿命为 23,476 h，试验为 28,890 h，但未给出载荷谱和曲线。此处的载荷谱为假定，并以 2024-T3 代替 LY12-CZ，因此该寿命仅用于演示方法，不能与论文结果对比。</translation>
    </message>
    <message>
        <source>Flight block</source>
        <translation>飞行载荷块</translation>
    </message>
    <message>
        <source>Levels assumed; 90 h to a block is the mean test life in hours over that in blocks</source>
        <translation>载荷级为假定；每块 90 h 由平均试验寿命的小时数除以块数得到</translation>
    </message>
    <message>
        <source>2024-T3 family</source>
        <translation>2024-T3 曲线族</translation>
    </message>
    <message>
        <source>Riveted lap joint</source>
        <translation>铆接搭接接头</translation>
    </message>
    <message>
        <source>Skin splice</source>
        <translation>蒙皮拼接</translation>
    </message>
    <message>
        <source>Three rows of rivets in 2024-T3 sheet, under loads that are made up for this example. It falls short of its required life: the variants show what would help.</source>
        <translation>2024-T3 板材上的三排铆钉，载荷为本算例虚构。它达不到要求寿命：各方案显示了哪些改动有效。</translation>
    </message>
    <message>
        <source>Flight loads</source>
        <translation>飞行载荷</translation>
    </message>
    <message>
        <source>Made up for this example</source>
        <translation>为本算例虚构</translation>
    </message>
    <message>
        <source>Remedies</source>
        <translation>改进方案</translation>
    </message>
    <message>
        <source>Thickness and pitch</source>
        <translation>厚度与排距</translation>
    </message>
    <message>
        <source>Aluminum Association&apos;s typical values, not design allowables</source>
        <translation>美国铝业协会典型值，非设计许用值</translation>
    </message>
    <message>
        <source>Peterson, for aluminium; too generous for a sharp notch</source>
        <translation>Peterson，用于铝合金；对尖锐缺口偏于乐观</translation>
    </message>
    <message>
        <source>Tao et al. (2021), for 7050 in double shear</source>
        <translation>Tao 等（2021），用于双剪的 7050</translation>
    </message>
    <message>
        <source>Thicker</source>
        <translation>加厚</translation>
    </message>
    <message>
        <source>Four rows</source>
        <translation>四排</translation>
    </message>
    <message>
        <source>Larger rivets</source>
        <translation>加大铆钉</translation>
    </message>
    <message>
        <source>Double shear</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>Specimen 02</source>
        <translation>02 型试件</translation>
    </message>
    <message>
        <source>After type 02 of Tao et al. (2021): two titanium bolts join a steel plate a to two aluminium straps b, at 100 MPa in the straps. The moduli, the 0.15 mm gap and the torque are the paper&apos;s. Every dimension, the friction, the nut factor and the torque on bolt 1 are assumed, since the paper gives none. The steel has the highest stress, but it is the straps that broke, at row 2, where they peak here too. The paper&apos;s 381 MPa there is no check of assumed dimensions.</source>
        <translation>参照 Tao 等（2021）的 02 型：两个钛螺栓将钢板 a 与两块铝带板 b 相连，带板应力为 100 MPa。弹性模量、0.15 mm 间隙和拧紧力矩取自论文。论文未给出尺寸，故所有尺寸、摩擦系数、扭矩系数以及螺栓 1 的力矩均为假定。钢板应力最高，但断裂的是带板的第 2 排，此处带板的峰值也在该排。尺寸既为假定，论文的 381 MPa 不能作为校核。</translation>
    </message>
    <message>
        <source>Bolted joint in 3D solids</source>
        <translation>三维实体螺栓连接</translation>
    </message>
    <message>
        <source>The DFR paper&apos;s double-shear specimen, with preload, friction and a gap.</source>
        <translation>DFR 论文的双剪试件，含预紧力、摩擦和间隙。</translation>
    </message>
    <message>
        <source>7. What clamp-up does</source>
        <translation>7. 夹紧的作用</translation>
    </message>
    <message>
        <source>Friction takes the load off the hole, until the joint slips.</source>
        <translation>在连接件滑移之前，摩擦替孔承担载荷。</translation>
    </message>
    <message>
        <source>Clamped bolt</source>
        <translation>夹紧的螺栓</translation>
    </message>
    <message>
        <source>Double lap</source>
        <translation>双搭接</translation>
    </message>
    <message>
        <source>Load cycle</source>
        <translation>载荷循环</translation>
    </message>
    <message>
        <source>Life against preload</source>
        <translation>寿命随预紧力的变化</translation>
    </message>
    <message>
        <source>The life at the hole rises steeply with preload. Where friction carries most of the load it is no longer the joint&apos;s life, and the points say so.</source>
        <translation>孔处寿命随预紧力急剧上升。当摩擦承担大部分载荷时，它不再是连接件的寿命，各点会给出提示。</translation>
    </message>
    <message>
        <source>One joint, from its three lives to its inspection interval.</source>
        <translation>一个连接件，从三种寿命到检查间隔。</translation>
    </message>
    <message>
        <source>Predicted against tested</source>
        <translation>预测与试验对比</translation>
    </message>
    <message>
        <source>2024-T351 stands in, from the Quick Fatigue Tool</source>
        <translation>以 2024-T351 代用，引自 Quick Fatigue Tool</translation>
    </message>
    <message>
        <source>Schwarmann (1986), from Easigrow</source>
        <translation>Schwarmann（1986），引自 Easigrow</translation>
    </message>
    <message>
        <source>First crack</source>
        <translation>裂纹萌生</translation>
    </message>
    <message>
        <source>Inspections</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>How far to trust a life</source>
        <translation>寿命可信到什么程度</translation>
    </message>
    <message>
        <source>Every method against published tests, misses included.</source>
        <translation>各方法与已发表试验的对比，偏差也一并列出。</translation>
    </message>
    <message>
        <source>Skin splice on RBE3</source>
        <translation>RBE3 连接的蒙皮对接</translation>
    </message>
    <message>
        <source>Three plates on unlike meshes, under a mission of two flights.</source>
        <translation>三块网格不匹配的板，任务由两种飞行组成。</translation>
    </message>
    <message>
        <source>Splice holes</source>
        <translation>对接孔</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.7.6.1.8(f)</source>
        <translation>MIL-HDBK-5J，图 3.7.6.1.8(f)</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, 7075-T6 sheet</source>
        <translation>MIL-HDBK-5J，7075-T6 薄板</translation>
    </message>
    <message>
        <source>An MIT table, with the cyclic curve of a fit to the SAE FD&amp;E archive</source>
        <translation>MIT 的一份数据表，循环曲线取自对 SAE FD&amp;E 档案的拟合</translation>
    </message>
    <message>
        <source>Splice model</source>
        <translation>对接模型</translation>
    </message>
    <message>
        <source>A 3 mm skin between two 1.6 mm straps, on meshes that do not match, solved with MYSTRAN. Each fastener is two CBUSH on an RBE3 in each plate. Subcase 10 is cabin pressure, 20 a gust and 30 a landing.</source>
        <translation>3 mm 蒙皮夹在两块 1.6 mm 带板之间，网格互不匹配，由 MYSTRAN 求解。每个紧固件为两个 CBUSH，在每块板上各用一个 RBE3 连接。工况 10 为座舱压力，20 为阵风，30 为着陆。</translation>
    </message>
    <message>
        <source>Qualification campaign</source>
        <translation>鉴定试验</translation>
    </message>
    <message>
        <source>The equipment bracket under random vibration, sweeps and shocks on three axes. Assumed: its modes, the sweeps, the shocks, all times and the scatter factor of 4.</source>
        <translation>设备支架在三个轴向承受随机振动、扫频和冲击。假定：其模态、扫频、冲击、各项时间和分散系数 4。</translation>
    </message>
    <message>
        <source>The three tests compared</source>
        <translation>三种试验的比较</translation>
    </message>
    <message>
        <source>Which test is the hardest depends on the natural frequency.</source>
        <translation>哪种试验最严酷取决于固有频率。</translation>
    </message>
    <message>
        <source>Sine sweep</source>
        <translation>正弦扫频</translation>
    </message>
    <message>
        <source>Half-sine shock</source>
        <translation>半正弦冲击</translation>
    </message>
    <message>
        <source>Slope for comparison</source>
        <translation>比较用的斜率</translation>
    </message>
    <message>
        <source>Only the slope matters</source>
        <translation>只有斜率起作用</translation>
    </message>
    <message>
        <source>Bracket, whole campaign</source>
        <translation>支架的整套试验</translation>
    </message>
    <message>
        <source>Random, sine and shock on three axes, with one verdict.</source>
        <translation>三个轴向的随机、正弦和冲击，给出一个结论。</translation>
    </message>
    <message>
        <source>Rotorcraft tones</source>
        <translation>旋翼机的正弦加随机</translation>
    </message>
    <message>
        <source>A rotor&apos;s harmonics on a random floor, beside a mode.</source>
        <translation>随机本底上的旋翼谐波，紧邻一阶模态。</translation>
    </message>
    <message>
        <source>500 hours in 4</source>
        <translation>4 小时完成 500 小时</translation>
    </message>
    <message>
        <source>A mission becomes a short test of equal damage.</source>
        <translation>把任务转化为损伤相等的短时试验。</translation>
    </message>
    <message>
        <source>8. What a short test costs</source>
        <translation>8. 缩短试验的代价</translation>
    </message>
    <message>
        <source>The same damage in less time takes higher peaks.</source>
        <translation>在更短时间内造成同样的损伤需要更高的峰值。</translation>
    </message>
    <message>
        <source>Shortened test</source>
        <translation>缩短的试验</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>使用环境</translation>
    </message>
    <message>
        <source>Life in the cabin</source>
        <translation>座舱内的寿命</translation>
    </message>
    <message>
        <source>Random floor</source>
        <translation>随机本底</translation>
    </message>
    <message>
        <source>An illustrative floor</source>
        <translation>示意性的本底</translation>
    </message>
    <message>
        <source>Four-hour test</source>
        <translation>四小时试验</translation>
    </message>
    <message>
        <source>A 500-hour mission, pressed into 4 hours. The shock shows which of the test&apos;s peaks the part must survive anyway. The mission and the slope are assumed.</source>
        <translation>把 500 小时的任务压缩到 4 小时。冲击表明试验中哪些峰值是零件本来就须承受的。任务和斜率均为假定。</translation>
    </message>
    <message>
        <source>Rough road</source>
        <translation>颠簸路面</translation>
    </message>
    <message>
        <source>An illustrative road</source>
        <translation>示意性的路面</translation>
    </message>
    <message>
        <source>Crash shock</source>
        <translation>坠撞冲击</translation>
    </message>
    <message>
        <source>Swan-neck arm</source>
        <translation>鹅颈臂</translation>
    </message>
    <message>
        <source>Its modes</source>
        <translation>其模态</translation>
    </message>
    <message>
        <source>Solved from swan-neck.inp, which is among the examples&apos; files.</source>
        <translation>由示例文件中的 swan-neck.inp 求解得到。</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J; the fit is second-hand, and that it is for Kt 1 is unconfirmed</source>
        <translation>MIL-HDBK-5J；拟合式为转引，其对应 Kt 1 这一点未经证实</translation>
    </message>
    <message>
        <source>L bracket with a box</source>
        <translation>带设备盒的 L 形支架</translation>
    </message>
    <message>
        <source>Its bend, holes and bolts on three axes, and a whole campaign.</source>
        <translation>三个轴向下的折弯处、孔和螺栓，以及整套试验。</translation>
    </message>
    <message>
        <source>CalculiX model on a shaker</source>
        <translation>振动台上的 CalculiX 模型</translation>
    </message>
    <message>
        <source>A life map from the modes of a solid model.</source>
        <translation>由实体模型的模态得到的寿命云图。</translation>
    </message>
    <message>
        <source>Avionics bracket</source>
        <translation>航电设备支架</translation>
    </message>
    <message>
        <source>With sweeps and shocks</source>
        <translation>加上扫频和冲击</translation>
    </message>
    <message>
        <source>Bolt steel</source>
        <translation>螺栓钢</translation>
    </message>
    <message>
        <source>Every part under all three tests, on each axis. The sweeps and the shocks are assumed.</source>
        <translation>各部位在每个轴上经受全部三项试验。扫频和冲击为假定值。</translation>
    </message>
    <message>
        <source>A bracket with one mode, under a broad profile. The mode and Kf are assumed.</source>
        <translation>宽带载荷谱下的单模态支架。模态和 Kf 为假定值。</translation>
    </message>
    <message>
        <source>The same bracket under only the slice of the profile round its mode.</source>
        <translation>同一支架，只承受载荷谱中模态附近的一段。</translation>
    </message>
    <message>
        <source>The mean square stress of a resonance goes as 1/ζ, and the S-N curve magnifies that.</source>
        <translation>共振的均方应力与 1/ζ 成正比，S-N 曲线又将其放大。</translation>
    </message>
    <message>
        <source>This load spans {lowest_frequency@4} to {highest_frequency@4}, and the bracket has one mode, at {modes[1].frequency}. What does its stress PSD look like?</source>
        <translation>载荷覆盖 {lowest_frequency@4} 至 {highest_frequency@4}，支架只有一阶模态，位于 {modes[1].frequency}。应力 PSD 是什么形状？</translation>
    </message>
    <message>
        <source>It is one peak, at the mode: the bracket filters the load. That peak gives an RMS stress of {stress_rms}, and a life of {life}.</source>
        <translation>只有模态处的一个峰：支架对载荷起滤波作用。该峰给出 {stress_rms} 的均方根应力，寿命为 {life}。</translation>
    </message>
    <message>
        <source>The whole profile gives {life@1}. Keep only {lowest_frequency@5} to {highest_frequency@5}, which is {rms@5 / rms@4 %} of its RMS. What is the life now?</source>
        <translation>完整载荷谱下寿命为 {life@1}。只保留 {lowest_frequency@5} 至 {highest_frequency@5}，即其均方根的 {rms@5 / rms@4 %}。寿命变为多少？</translation>
    </message>
    <message>
        <source>That slice keeps {stress_rms / stress_rms@1 %} of the RMS stress, and does {life@1 / life %} of the damage. The load at the mode is what counts.</source>
        <translation>这一段保留了均方根应力的 {stress_rms / stress_rms@1 %}，造成 {life@1 / life %} 的损伤。起作用的是模态处的载荷。</translation>
    </message>
    <message>
        <source>The damping ratio is {modes[1].damping}. What does halving it do to the life?</source>
        <translation>阻尼比为 {modes[1].damping}。将它减半，寿命会怎样？</translation>
    </message>
    <message>
        <source>The stress goes as 1/√ζ, so it is {stress_rms / was stress_rms} times as high. The S-N curve magnifies that, and leaves {life / was life %} of the life.</source>
        <translation>应力与 1/√ζ 成正比，因此变为 {stress_rms / was stress_rms} 倍。经 S-N 曲线放大后，寿命只剩 {life / was life %}。</translation>
    </message>
    <message>
        <source>Stiffen the bracket until its mode is twice as high. Does the life rise or fall?</source>
        <translation>加强支架，使模态频率加倍。寿命是升还是降？</translation>
    </message>
    <message>
        <source>At {modes[1].frequency} the load is much the same, but the peak is wider and its cycles come faster. With the same stress for each g, {life / was life %} of the life is left. Stiffening helps by lowering that stress.</source>
        <translation>在 {modes[1].frequency} 处载荷相差不大，但峰更宽、循环更快。若每 g 的应力不变，寿命只剩 {life / was life %}。加强的好处在于降低该应力。</translation>
    </message>
    <message>
        <source>A stress with one peak to each upward crossing. The PSD is assumed.</source>
        <translation>每次正向过零对应一个峰的应力。PSD 为假定值。</translation>
    </message>
    <message>
        <source>A stress of the same RMS and crossing rate, with twice the peaks. The PSD is assumed.</source>
        <translation>均方根和过零率相同、峰数加倍的应力。PSD 为假定值。</translation>
    </message>
    <message>
        <source>Both stresses have an RMS of {stress_rms}, and cross zero upwards at {zero_crossing_rate}. How will their signals differ?</source>
        <translation>两种应力的均方根都是 {stress_rms}，正向过零率都是 {zero_crossing_rate}。它们的信号有何不同？</translation>
    </message>
    <message>
        <source>The narrow band has one peak to each crossing. The broad band has {peak_rate@2 / zero_crossing_rate@2}: small cycles ride on the large ones.</source>
        <translation>窄带每次过零有一个峰。宽带有 {peak_rate@2 / zero_crossing_rate@2} 个：小循环叠加在大循环之上。</translation>
    </message>
    <message>
        <source>The narrow band lasts {rainflow_life@1} by a rainflow count. The broad band has more peaks. How long does it last?</source>
        <translation>按雨流计数，窄带的寿命为 {rainflow_life@1}。宽带的峰更多，它的寿命是多少？</translation>
    </message>
    <message>
        <source>It lasts {rainflow_life / rainflow_life@1} times as long. Its extra cycles are small, and they break up the large ones, so its amplitudes lean to the left of Rayleigh&apos;s curve.</source>
        <translation>是窄带的 {rainflow_life / rainflow_life@1} 倍。多出的循环都很小，还打断了大循环，因此其幅值分布偏向瑞利曲线的左侧。</translation>
    </message>
    <message>
        <source>A spectral method gives the life without counting. For which stress do the methods agree?</source>
        <translation>频域方法不经计数就给出寿命。对哪种应力各方法结果一致？</translation>
    </message>
    <message>
        <source>They agree on the narrow band, and spread on the broad one. There Dirlik gives {life / rainflow_life} times the counted life, which is why JointLife checks every life by a count.</source>
        <translation>窄带时一致，宽带时分散。宽带时 Dirlik 给出的寿命是计数寿命的 {life / rainflow_life} 倍，所以 JointLife 用计数校核每个寿命。</translation>
    </message>
    <message>
        <source>A notched steel with a fatigue limit. The stress and Kf are assumed.</source>
        <translation>有疲劳极限的缺口钢件。应力和 Kf 为假定值。</translation>
    </message>
    <message>
        <source>The stress has an RMS of {stress_rms}, Kf is {kf}, and the steel&apos;s fatigue limit is {fatigue_limit@4}. Which cycles do damage?</source>
        <translation>应力均方根为 {stress_rms}，Kf 为 {kf}，钢的疲劳极限为 {fatigue_limit@4}。哪些循环造成损伤？</translation>
    </message>
    <message>
        <source>Only the few that pass the limit once Kf has raised them. A random load always has some, so the life is finite: {life}.</source>
        <translation>只有经 Kf 放大后超过极限的少数循环。随机载荷中总有这样的循环，所以寿命有限：{life}。</translation>
    </message>
    <message>
        <source>A gentler notch lowers Kf by a quarter. What is the life then?</source>
        <translation>缺口变缓，使 Kf 降低四分之一。寿命变为多少？</translation>
    </message>
    <message>
        <source>With Kf = {kf} the line moves out into the tail, where cycles are rare. The life is {life / was life} times as long.</source>
        <translation>Kf = {kf} 时，界线移入循环稀少的尾部。寿命变为 {life / was life} 倍。</translation>
    </message>
    <message>
        <source>Suppose that corrosion takes the fatigue limit away. What is the life then?</source>
        <translation>假设腐蚀使疲劳极限消失。寿命变为多少？</translation>
    </message>
    <message>
        <source>The many small cycles now count, and {life / was life %} of the life is left. Take credit for a fatigue limit only where you are sure of it.</source>
        <translation>大量小循环现在也造成损伤，寿命只剩 {life / was life %}。只有确有把握时才可计入疲劳极限。</translation>
    </message>
    <message>
        <source>With Kf = {present} the life is {life@1}. Which Kf would give {reached}?</source>
        <translation>Kf = {present} 时寿命为 {life@1}。Kf 为多少时寿命可达 {reached}？</translation>
    </message>
    <message>
        <source>Kf = {solution} is enough. Near the fatigue limit a small change to the notch makes a large one to the life.</source>
        <translation>Kf = {solution} 即可。在疲劳极限附近，缺口的微小变化会使寿命大幅改变。</translation>
    </message>
    <message>
        <source>All dimensions, moduli and the load are assumed.</source>
        <translation>所有尺寸、模量和载荷均为假定值。</translation>
    </message>
    <message>
        <source>This lap joint has {rows} equal rows. What share of the load does the end row take?</source>
        <translation>这个搭接接头有 {rows} 排相同的紧固件。端排承担多大比例的载荷？</translation>
    </message>
    <message>
        <source>At an end, one plate is fully stretched and the other is slack, so they slip most there, and that row takes {largest_share}.</source>
        <translation>在端部，一块板完全受拉而另一块不受力，滑移最大，因此该排承担 {largest_share}。</translation>
    </message>
    <message>
        <source>Double the number of rows. What does the end row take then?</source>
        <translation>把排数加倍。端排承担多少？</translation>
    </message>
    <message>
        <source>With {rows} rows it still has {largest_share / was largest_share %} of its load. The new rows are in the middle, where the plates hardly slip.</source>
        <translation>有 {rows} 排时，它仍承担原载荷的 {largest_share / was largest_share %}。新增的排在中部，那里两板几乎不滑移。</translation>
    </message>
    <message>
        <source>Keep {rows} rows, and make both plates twice as thick. Does that do more?</source>
        <translation>保持 {rows} 排，把两块板都加厚一倍。效果更好吗？</translation>
    </message>
    <message>
        <source>Stiffer plates stretch less, so the rows share more evenly: the end row takes {largest_share}. Now thicken one plate alone, and watch the ends go out of balance.</source>
        <translation>板越刚，伸长越小，各排分配越均匀：端排承担 {largest_share}。再只加厚一块板，看两端如何失去平衡。</translation>
    </message>
    <message>
        <source>A negative clearance is interference. The plate and loads are assumed.</source>
        <translation>负间隙即过盈。板和载荷为假定值。</translation>
    </message>
    <message>
        <source>A tighter fit adds steady stress, while the part that follows the load stays much the same.</source>
        <translation>配合越紧，稳态应力越大，而随载荷变化的部分基本不变。</translation>
    </message>
    <message>
        <source>This pin is pressed in, and the hoop stress peaks at {peak_hoop_stress}. How much of that comes and goes with the load?</source>
        <translation>销钉为压入配合，周向应力峰值为 {peak_hoop_stress}。其中有多少随载荷变化？</translation>
    </message>
    <message>
        <source>Only {load_stress}. The other {interference_stress} is the fit&apos;s, and is steady. It is the range that drives fatigue.</source>
        <translation>只有 {load_stress}。其余 {interference_stress} 来自配合，是稳态的。驱动疲劳的是应力范围。</translation>
    </message>
    <message>
        <source>Now take the interference away, for a neat fit. What is the peak?</source>
        <translation>现在去掉过盈，改为紧密配合。峰值是多少？</translation>
    </message>
    <message>
        <source>The peak is much the same, but all of it now follows the load: {peak_hoop_stress / was load_stress} times the range.</source>
        <translation>峰值相差不大，但现在全部随载荷变化：范围是原来的 {peak_hoop_stress / was load_stress} 倍。</translation>
    </message>
    <message>
        <source>Give the pin some clearance. Over what arc does it bear on the hole?</source>
        <translation>给销钉留一些间隙。它与孔的接触弧有多大？</translation>
    </message>
    <message>
        <source>With {clearance} it bears on {contact_arc}, at a pressure of {peak_pressure}, and the hoop stress reaches {peak_hoop_stress}.</source>
        <translation>间隙为 {clearance} 时接触弧为 {contact_arc}，压力为 {peak_pressure}，周向应力达到 {peak_hoop_stress}。</translation>
    </message>
    <message>
        <source>Is a tighter fit always better?</source>
        <translation>配合越紧就越好吗？</translation>
    </message>
    <message>
        <source>No. The peak is least, {least}, at a slight interference. A tighter fit only adds steady stress.</source>
        <translation>不是。轻微过盈时峰值最低，为 {least}。再紧只会增加稳态应力。</translation>
    </message>
    <message>
        <source>Five lives from Tao et al. (2021).</source>
        <translation>五个寿命取自 Tao 等（2021）。</translation>
    </message>
    <message>
        <source>The same five tests, as their characteristic life and their number.</source>
        <translation>同样的五次试验，以特征寿命和件数给出。</translation>
    </message>
    <message>
        <source>Five other specimens would give another β, which varies by about 1/(α√n), assumed lognormal here.</source>
        <translation>另取五个试件会得到另一个 β，其变异约为 1/(α√n)，这里假定服从对数正态分布。</translation>
    </message>
    <message>
        <source>Five specimens at {results[1].stress} lasted from {results[3].cycles} to {results[2].cycles}. At what stress would 95 % of such parts last 100,000 cycles?</source>
        <translation>五个试件在 {results[1].stress} 下的寿命为 {results[3].cycles} 至 {results[2].cycles}。应力为多少时，95 % 的此类零件能承受 10 万次循环？</translation>
    </message>
    <message>
        <source>That stress is the DFR, {dfr}. Their characteristic life is divided by factors for the small sample and for scatter, and carried along the S-N curve.</source>
        <translation>该应力就是 DFR，为 {dfr}。特征寿命先除以小样本系数和分散系数，再沿 S-N 曲线换算。</translation>
    </message>
    <message>
        <source>Test four times as many specimens, with the same result. What is the rating then?</source>
        <translation>试件数增至四倍，结果不变。额定值变为多少？</translation>
    </message>
    <message>
        <source>With {summary[1].specimens} specimens it is {dfr}. More tests narrow our doubt about the mean, but they do not remove the scatter of the parts.</source>
        <translation>有 {summary[1].specimens} 个试件时为 {dfr}。更多试验能减小对均值的疑虑，但不能消除零件本身的分散性。</translation>
    </message>
    <message>
        <source>Aluminium is given a Weibull shape of {weibull_shape}. What if its lives scatter more widely?</source>
        <translation>铝合金的威布尔形状参数取 {weibull_shape}。若寿命更分散会怎样？</translation>
    </message>
    <message>
        <source>With a shape of {weibull_shape} the rating is {dfr}. The scatter that you assume matters more than the number of tests.</source>
        <translation>形状参数为 {weibull_shape} 时额定值为 {dfr}。所假定的分散性比试验件数更重要。</translation>
    </message>
    <message>
        <source>Another laboratory tests five specimens of its own. How far could its rating be from {dfr@4}?</source>
        <translation>另一个实验室自行试验五个试件。其额定值与 {dfr@4} 可能相差多少？</translation>
    </message>
    <message>
        <source>Nine in ten such ratings lie between {percentile_5} and {percentile_95}. The S-N curve is flat, so a wide scatter in life is a narrow one in stress.</source>
        <translation>十之有九在 {percentile_5} 与 {percentile_95} 之间。S-N 曲线平缓，所以寿命分散很大而应力分散很小。</translation>
    </message>
    <message>
        <source>The joint, its load and the friction are assumed.</source>
        <translation>接头、载荷和摩擦均为假定值。</translation>
    </message>
    <message>
        <source>This bolt is tightened to {preload}, with a friction coefficient of {friction}. The joint carries {highest@5}. At what load do its faces slip?</source>
        <translation>螺栓预紧至 {preload}，摩擦系数为 {friction}。接头承受 {highest@5}。载荷多大时接触面开始滑移？</translation>
    </message>
    <message>
        <source>At {slip_load}: the preload, times the friction, on two faces. The joint then slides through its clearance until the bolt bears.</source>
        <translation>{slip_load}：预紧力乘以摩擦系数，共两个面。随后接头滑过间隙，直至螺栓承压。</translation>
    </message>
    <message>
        <source>The bolt comes loose. What is the safe life then?</source>
        <translation>螺栓松了。安全寿命变为多少？</translation>
    </message>
    <message>
        <source>The hole now takes all the load. Its stress range is {hoop_stress_range / was hoop_stress_range} times as wide, and {safe_cycles / was safe_cycles %} of the life is left.</source>
        <translation>孔现在承担全部载荷。应力范围变为 {hoop_stress_range / was hoop_stress_range} 倍，寿命只剩 {safe_cycles / was safe_cycles %}。</translation>
    </message>
    <message>
        <source>Tighten it over twice as hard. What is the range of the hoop stress then?</source>
        <translation>把预紧力加到两倍以上。周向应力范围变为多少？</translation>
    </message>
    <message>
        <source>At {preload} friction carries much of the load&apos;s range, and the hole is spared. But such a joint cracks by fretting, which this model leaves out.</source>
        <translation>预紧力为 {preload} 时，摩擦承担了大部分载荷范围，孔得以减载。但这种接头会因微动而开裂，本模型未计入。</translation>
    </message>
    <message>
        <source>The load and the slope are assumed.</source>
        <translation>载荷和斜率为假定值。</translation>
    </message>
    <message>
        <source>The service is {mission[1].duration} at {rms@2}. What level does the same damage in {test_duration}?</source>
        <translation>使用条件为 {rms@2} 下 {mission[1].duration}。多大量级能在 {test_duration} 内造成同样的损伤？</translation>
    </message>
    <message>
        <source>{test_rms}, which is {test_rms / rms@2} times the service level. Its damage spectrum covers that of the service at every frequency.</source>
        <translation>{test_rms}，是使用量级的 {test_rms / rms@2} 倍。其损伤谱在各频率上都覆盖使用条件的损伤谱。</translation>
    </message>
    <message>
        <source>The shaker is free for only a tenth of that time. How high are the peaks then, against those of service?</source>
        <translation>振动台只能用上述时间的十分之一。此时峰值是使用条件的多少倍？</translation>
    </message>
    <message>
        <source>In {test_duration} the damage is the same, but the peaks are {highest_ers_ratio} times those of service. A short test can break a part that would have lasted.</source>
        <translation>{test_duration} 内损伤相同，但峰值是使用条件的 {highest_ers_ratio} 倍。过短的试验可能毁掉本可用到寿的零件。</translation>
    </message>
    <message>
        <source>The level rests on the slope of the S-N curve, which is seldom known. How much does that matter?</source>
        <translation>量级取决于 S-N 曲线的斜率，而斜率往往未知。影响有多大？</translation>
    </message>
    <message>
        <source>A great deal. The smaller k, the harder the test must be. Where the slope is not known, a small k is the safe choice.</source>
        <translation>很大。k 越小，试验须越严酷。斜率未知时，取较小的 k 偏于安全。</translation>
    </message>
    <message>
        <source>The row nearest the clamp, where the specimens cracked. Kt 2.41 is the paper&apos;s, for bending on the gross section. From the geometry, with an assumed width of 24 mm for each hole, it is 2.40.</source>
        <translation>最靠近夹持端的一排，即试件开裂处。Kt 2.41 取自论文，对应毛截面上的弯曲。按几何计算（假定每孔宽度 24 mm）为 2.40。</translation>
    </message>
    <message>
        <source>An arm in quadratic bricks, solved by CalculiX. The damping is assumed.</source>
        <translation>二次六面体单元的悬臂，由 CalculiX 求解。阻尼为假定值。</translation>
    </message>
    <message>
        <source>The first hole has both the largest pin load and the largest bypass.</source>
        <translation>第一个孔的钉载和旁路载荷都最大。</translation>
    </message>
    <message>
        <source>An L bracket that must last three minutes of qualification on each axis. The sizes, the box, the damping, the bolts and the scatter factor are assumed.</source>
        <translation>须在每个轴向承受三分钟鉴定试验的 L 形支架。尺寸、设备盒、阻尼、螺栓和分散系数均为假定值。</translation>
    </message>
    <message>
        <source>Two plates, 2 and 2.5 mm thick, joined by nine CBUSH fasteners, and solved with MYSTRAN. Subcase 10 pulls 6000 N, 20 adds a transverse load, and 30 is compression with shear.</source>
        <translation>厚 2 mm 和 2.5 mm 的两块板，由九个 CBUSH 紧固件连接，用 MYSTRAN 求解。工况 10 为 6000 N 拉伸，20 增加横向载荷，30 为压缩加剪切。</translation>
    </message>
    <message>
        <source>The end rows take the most load, and the thinner plate has the shortest life. The flight is assumed.</source>
        <translation>端排承载最大，较薄的板寿命最短。飞行谱为假定值。</translation>
    </message>
    <message>
        <source>Gusts add to the cabin pressure, and one flight in five is long. The two corners of the outer row are compared. The loads and the mission are assumed.</source>
        <translation>突风叠加在座舱压力上，每五次飞行中有一次为长航程。对外排的两个角孔作了比较。载荷和任务为假定值。</translation>
    </message>
    <message>
        <source>No constant is tuned to these tests.</source>
        <translation>没有任何常数按这些试验调整过。</translation>
    </message>
    <message>
        <source>The same rating under a flight given as a sequence, for the check sheet. The flight, the 20,000 flights and their factor are assumed.</source>
        <translation>同一额定值，飞行谱以序列给出，用于检查表。飞行谱、20,000 次飞行及其系数为假定值。</translation>
    </message>
    <message>
        <source>A bracket whose first mode lies near the third blade-passage harmonic. The life falls as the mode nears 69 Hz. The modes, the tones and the floor are assumed.</source>
        <translation>第一阶模态靠近桨叶通过频率第三谐波的支架。模态越接近 69 Hz，寿命越短。模态、正弦分量和随机底谱为假定值。</translation>
    </message>
</context>
<context>
    <name>fatigue</name>
    <message>
        <source>Only an S-N curve in the handbook form has a mean-stress model of its own. Choose Goodman, Gerber, Soderberg or Walker.</source>
        <translation>只有手册形式的 S-N 曲线才自带平均应力模型。请选择 Goodman、Gerber、Soderberg 或 Walker。</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>The strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>The mean stress (%1) is at or over the strength (%2), which leaves no fatigue life.</source>
        <translation>平均应力（%1）达到或超过强度（%2），已无疲劳寿命。</translation>
    </message>
    <message>
        <source>Kt %1 lies too far outside the S-N family: the extrapolated curve rises with life.</source>
        <translation>Kt %1 超出 S-N 曲线族过远：外推的曲线随寿命增加而上升。</translation>
    </message>
    <message>
        <source>An S-N family needs curves for at least two values of Kt.</source>
        <translation>S-N 曲线族至少需要两个 Kt 值的曲线。</translation>
    </message>
    <message>
        <source>Kt</source>
        <translation>Kt</translation>
    </message>
    <message>
        <source>The S-N family has two curves for Kt %1.</source>
        <translation>S-N 曲线族中有两条 Kt %1 的曲线。</translation>
    </message>
    <message>
        <source>A test stress</source>
        <translation>试验应力</translation>
    </message>
    <message>
        <source>A test life</source>
        <translation>试验寿命</translation>
    </message>
    <message>
        <source>This fit needs failures at %1 different stresses, but has %2.</source>
        <translation>此拟合需要 %1 个不同应力下的破坏点，但只有 %2 个。</translation>
    </message>
    <message>
        <source>The test lives do not fall as the stress rises, so no S-N curve fits them.</source>
        <translation>试验寿命未随应力升高而降低，无法拟合 S-N 曲线。</translation>
    </message>
    <message>
        <source>The S-N exponent</source>
        <translation>S-N 指数</translation>
    </message>
    <message>
        <source>The fatigue limit cannot be negative, but is %1.</source>
        <translation>疲劳极限不能为负，当前为 %1。</translation>
    </message>
    <message>
        <source>The S-N coefficient and exponent give stresses beyond the range of numbers.</source>
        <translation>S-N 系数和指数给出的应力超出数值范围。</translation>
    </message>
    <message>
        <source>An S-N point&apos;s stress</source>
        <translation>S-N 数据点的应力</translation>
    </message>
    <message>
        <source>An S-N point&apos;s life</source>
        <translation>S-N 数据点的寿命</translation>
    </message>
    <message>
        <source>The S-N coefficient</source>
        <translation>S-N 系数</translation>
    </message>
    <message>
        <source>A3 must lie between 0 and 1, but is %1.</source>
        <translation>A3 必须在 0 与 1 之间，当前为 %1。</translation>
    </message>
    <message>
        <source>The stress at the knee</source>
        <translation>拐点应力</translation>
    </message>
    <message>
        <source>The life at the knee</source>
        <translation>拐点寿命</translation>
    </message>
    <message>
        <source>The S-N exponent below the knee</source>
        <translation>拐点以下的 S-N 指数</translation>
    </message>
    <message>
        <source>The cut-off (%1 cycles) lies before the knee (%2 cycles).</source>
        <translation>截止点（%1 次循环）位于拐点（%2 次循环）之前。</translation>
    </message>
    <message>
        <source>An S-N table needs at least two different stresses.</source>
        <translation>S-N 表至少需要两个不同的应力。</translation>
    </message>
    <message>
        <source>The stress must fall as the life rises, but does not between %1 and %2 cycles. For scattered test results, use a fit.</source>
        <translation>应力必须随寿命增加而降低，但在 %1 至 %2 次循环之间并非如此。对分散的试验结果，请使用拟合。</translation>
    </message>
    <message>
        <source>An estimate needs the base metal: aluminium, titanium or steel.</source>
        <translation>估算需要基体金属：铝、钛或钢。</translation>
    </message>
</context>
<context>
    <name>figures</name>
    <message>
        <source>A 3D figure needs a display with OpenGL 3.2. xvfb-run provides one.</source>
        <translation>三维插图需要支持 OpenGL 3.2 的显示环境。可用 xvfb-run 提供。</translation>
    </message>
    <message>
        <source>The picture would have over 100 million dots. Lower its resolution.</source>
        <translation>图片将超过 1 亿像素。请降低分辨率。</translation>
    </message>
    <message>
        <source>JointLife</source>
        <translation>JointLife</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>{was %1}</source>
        <translation>{was %1}</translation>
    </message>
</context>
<context>
    <name>hole</name>
    <message>
        <source>Angle from the free end</source>
        <translation>从自由端量起的角度</translation>
    </message>
    <message>
        <source>Hoop stress</source>
        <translation>周向应力</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Top face</source>
        <translation>上表面</translation>
    </message>
    <message>
        <source>Bottom face</source>
        <translation>下表面</translation>
    </message>
    <message>
        <source>Kirsch, no pin</source>
        <translation>Kirsch，无钉</translation>
    </message>
    <message>
        <source>Kirsch</source>
        <translation>Kirsch</translation>
    </message>
    <message>
        <source>SSF formula, no bending</source>
        <translation>SSF 公式，不计弯曲</translation>
    </message>
    <message>
        <source>SSF formula</source>
        <translation>SSF 公式</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>压力</translation>
    </message>
    <message>
        <source>Cosine law</source>
        <translation>余弦分布</translation>
    </message>
    <message>
        <source>Lamé, no load</source>
        <translation>Lamé，无载荷</translation>
    </message>
    <message>
        <source>From the hole&apos;s edge</source>
        <translation>距孔边的距离</translation>
    </message>
    <message>
        <source>Stress σx</source>
        <translation>应力 σx</translation>
    </message>
    <message>
        <source>Net stress</source>
        <translation>净截面应力</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>Peak, model</source>
        <translation>峰值（模型）</translation>
    </message>
    <message>
        <source>Peak, handbook</source>
        <translation>峰值（手册）</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>挤压</translation>
    </message>
    <message>
        <source>Net</source>
        <translation>净截面</translation>
    </message>
    <message>
        <source>Gross</source>
        <translation>毛截面</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Hoop, surface</source>
        <translation>周向（表面）</translation>
    </message>
    <message>
        <source>Hoop, mid-plane</source>
        <translation>周向（中面）</translation>
    </message>
    <message>
        <source>Hole edge</source>
        <translation>孔边</translation>
    </message>
    <message>
        <source>Hoop stress round the edge</source>
        <translation>孔边周向应力</translation>
    </message>
    <message>
        <source>Contact pressure</source>
        <translation>接触压力</translation>
    </message>
    <message>
        <source>Peak and nominal stresses</source>
        <translation>峰值应力与名义应力</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Round the edge</source>
        <translation>沿孔边</translation>
    </message>
    <message>
        <source>von Mises stress</source>
        <translation>von Mises 应力</translation>
    </message>
    <message>
        <source>Largest principal stress</source>
        <translation>最大主应力</translation>
    </message>
    <message>
        <source>Stress σy</source>
        <translation>应力 σy</translation>
    </message>
    <message>
        <source>Shear stress τxy</source>
        <translation>剪应力 τxy</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>钉 %1</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Of the hole, which lies on the plate&apos;s centre line.</source>
        <translation>孔的直径，孔位于板的中心线上。</translation>
    </message>
    <message>
        <source>Width W</source>
        <translation>宽度 W</translation>
    </message>
    <message>
        <source>Across the load. In a row of holes, the pitch.</source>
        <translation>垂直于载荷方向。对成排的孔取孔距。</translation>
    </message>
    <message>
        <source>Edge distance e</source>
        <translation>边距 e</translation>
    </message>
    <message>
        <source>From the hole&apos;s centre to the free end; 2d is usual.</source>
        <translation>孔心到自由端的距离，通常取 2d。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>From the hole&apos;s centre to the loaded end.</source>
        <translation>孔心到加载端的距离。</translation>
    </message>
    <message>
        <source>Thickness t</source>
        <translation>厚度 t</translation>
    </message>
    <message>
        <source>Of the plate. In bending Kt rises with t/d.</source>
        <translation>板厚。弯曲时 Kt 随 t/d 增大。</translation>
    </message>
    <message>
        <source>Modulus E</source>
        <translation>弹性模量 E</translation>
    </message>
    <message>
        <source>Young&apos;s modulus. It changes the stresses only where there is clearance or interference.</source>
        <translation>弹性模量。仅在有间隙或干涉时影响应力。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>About 0.33 for aluminium and 0.3 for steel.</source>
        <translation>铝合金约为 0.33，钢约为 0.3。</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>32 round the hole</source>
        <translation>孔周 32 个单元</translation>
    </message>
    <message>
        <source>64 round the hole</source>
        <translation>孔周 64 个单元</translation>
    </message>
    <message>
        <source>96 round the hole</source>
        <translation>孔周 96 个单元</translation>
    </message>
    <message>
        <source>160 round the hole</source>
        <translation>孔周 160 个单元</translation>
    </message>
    <message>
        <source>The number of quadratic elements on the hole&apos;s edge.</source>
        <translation>孔边二次单元的数目。</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>屈服强度</translation>
    </message>
    <message>
        <source>A peak over it gets a warning. It may be blank.</source>
        <translation>峰值超过它时给出警告。可以留空。</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>钉</translation>
    </message>
    <message>
        <source>Rigid, frictionless</source>
        <translation>刚性、无摩擦</translation>
    </message>
    <message>
        <source>None: open hole</source>
        <translation>无：空孔</translation>
    </message>
    <message>
        <source>The pin bears by contact, evenly through the thickness.</source>
        <translation>钉通过接触挤压孔壁，沿厚度均匀分布。</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>间隙</translation>
    </message>
    <message>
        <source>On the diameter. Negative for interference, 0 for a neat fit.</source>
        <translation>按直径计。负值为干涉，0 为无间隙配合。</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>What the pin presses into the plate.</source>
        <translation>钉压向板的力。</translation>
    </message>
    <message>
        <source>0 points to the free end. The side behind the pin balances a sideways part.</source>
        <translation>0 指向自由端。侧向分量由钉后方的侧边平衡。</translation>
    </message>
    <message>
        <source>Other loads</source>
        <translation>其他载荷</translation>
    </message>
    <message>
        <source>Bypass load</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>What passes the hole, from end to end. Tension is positive.</source>
        <translation>绕过孔、从一端传到另一端的载荷。拉为正。</translation>
    </message>
    <message>
        <source>Transverse stress</source>
        <translation>横向应力</translation>
    </message>
    <message>
        <source>On both sides. Tension is positive.</source>
        <translation>作用于两侧边。拉为正。</translation>
    </message>
    <message>
        <source>Shear stress</source>
        <translation>剪应力</translation>
    </message>
    <message>
        <source>On all four edges.</source>
        <translation>作用于全部四条边。</translation>
    </message>
    <message>
        <source>Bending moment</source>
        <translation>弯矩</translation>
    </message>
    <message>
        <source>Over the whole width, out of the plane. Positive stretches the top.</source>
        <translation>整个宽度上的面外弯矩。正值使顶面受拉。</translation>
    </message>
    <message>
        <source>Hole diameter</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>The larger end load</source>
        <translation>较大的端部载荷</translation>
    </message>
    <message>
        <source>the bypass load, with the pin load&apos;s part along the plate</source>
        <translation>旁路载荷加上钉传载荷沿板长的分量</translation>
    </message>
    <message>
        <source>Gross stress</source>
        <translation>毛截面应力</translation>
    </message>
    <message>
        <source>Bearing stress</source>
        <translation>挤压应力</translation>
    </message>
    <message>
        <source>Kt, %1</source>
        <translation>Kt，%1</translation>
    </message>
    <message>
        <source>The gross stress is small beside the other loads or the fit, so a Kt on it means little.</source>
        <translation>与其他载荷或配合的作用相比，毛截面应力很小，以它为基准的 Kt 意义不大。</translation>
    </message>
    <message>
        <source>Mesh error</source>
        <translation>网格误差</translation>
    </message>
    <message>
        <source>Peak on a mesh half as fine</source>
        <translation>网格密度减半时的峰值</translation>
    </message>
    <message>
        <source>Estimate of the mesh error</source>
        <translation>网格误差估计</translation>
    </message>
    <message>
        <source>the whole change from the coarser mesh, so usually more than the true error</source>
        <translation>取相对较粗网格的全部变化量，故通常大于真实误差</translation>
    </message>
    <message>
        <source>The peak changes by %1 % from a mesh half as fine. Choose a finer mesh.</source>
        <translation>与密度减半的网格相比，峰值变化了 %1 %。请选用更细的网格。</translation>
    </message>
    <message>
        <source>Contact arc</source>
        <translation>接触弧</translation>
    </message>
    <message>
        <source>Peak contact pressure</source>
        <translation>最大接触压力</translation>
    </message>
    <message>
        <source>to within one node at each end</source>
        <translation>两端各精确到一个节点</translation>
    </message>
    <message>
        <source>The pin touches only %1 nodes, too few for the pressure and the arc. Choose a finer mesh.</source>
        <translation>钉只接触 %1 个节点，不足以确定压力和接触弧。请选用更细的网格。</translation>
    </message>
    <message>
        <source>Hoop stress from the fit alone, at the peak</source>
        <translation>峰值处仅由配合引起的周向应力</translation>
    </message>
    <message>
        <source>Rise of the peak under load</source>
        <translation>加载引起的峰值增量</translation>
    </message>
    <message>
        <source>The fit alone gives %1 at the peak, which the load raises by %2. Kt includes both.</source>
        <translation>仅配合就在峰值处产生 %1，载荷又使其增加 %2。Kt 包含这两部分。</translation>
    </message>
    <message>
        <source>The pin does not restrain the bending, which is that of an open hole.</source>
        <translation>钉不约束弯曲，弯曲按空孔计算。</translation>
    </message>
    <message>
        <source>Peak by the handbook fits</source>
        <translation>手册拟合式给出的峰值</translation>
    </message>
    <message>
        <source>Handbook against the model</source>
        <translation>手册与模型相比</translation>
    </message>
    <message>
        <source>The handbook fits, for comparison</source>
        <translation>手册拟合式（供对比）</translation>
    </message>
    <message>
        <source>For a long strip and a neat pin, with θ = 1 as in the model. All are second-hand.</source>
        <translation>针对长板条和无间隙配合的钉，与模型一样取 θ = 1。均为转引。</translation>
    </message>
    <message>
        <source>From the bypass load</source>
        <translation>旁路载荷引起</translation>
    </message>
    <message>
        <source>Ktg by Peterson</source>
        <translation>Peterson 的 Ktg</translation>
    </message>
    <message>
        <source>From bearing</source>
        <translation>挤压引起</translation>
    </message>
    <message>
        <source>Ktb by the exponential fit</source>
        <translation>指数拟合式的 Ktb</translation>
    </message>
    <message>
        <source>From bending</source>
        <translation>弯曲引起</translation>
    </message>
    <message>
        <source>Kt by Pilkey</source>
        <translation>Pilkey 的 Kt</translation>
    </message>
    <message>
        <source>Transverse stress on its net section</source>
        <translation>相应净截面上的横向应力</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>An open hole has no clearance. Put a pin in it, or set the clearance to 0.</source>
        <translation>空孔没有间隙。请在孔中装钉，或将间隙设为 0。</translation>
    </message>
    <message>
        <source>The stresses are beyond the range of numbers. Check the units of the loads.</source>
        <translation>应力超出数值范围。请检查载荷的单位。</translation>
    </message>
    <message>
        <source>Hole model: %1</source>
        <translation>孔模型：%1</translation>
    </message>
    <message>
        <source>Linear elastic: %1 nine-node elements, in plane stress and shear-deformable bending.</source>
        <translation>线弹性：%1 个九节点单元，计入平面应力和含剪切变形的弯曲。</translation>
    </message>
    <message>
        <source>Peak hoop stress</source>
        <translation>最大周向应力</translation>
    </message>
    <message>
        <source>Peak hoop stress, at the surface</source>
        <translation>表面最大周向应力</translation>
    </message>
    <message>
        <source>finite elements, at %1° from x</source>
        <translation>有限元，与 x 轴成 %1° 处</translation>
    </message>
    <message>
        <source>Hole stress</source>
        <translation>孔边应力</translation>
    </message>
    <message>
        <source>The stress round a pin-loaded hole, by finite elements with contact, in 3D.</source>
        <translation>用含接触的有限元计算钉载孔周围的应力，并以三维显示。</translation>
    </message>
    <message>
        <source>304 steel</source>
        <translation>304 钢</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>受载形式</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>拉伸</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>Tension past an open hole, load through the pin, or bending out of the plane.</source>
        <translation>绕过空孔的拉伸、经钉传递的载荷，或面外弯曲。</translation>
    </message>
    <message>
        <source>Nominal stress on</source>
        <translation>名义应力基于</translation>
    </message>
    <message>
        <source>Gross section</source>
        <translation>毛截面</translation>
    </message>
    <message>
        <source>Net section</source>
        <translation>净截面</translation>
    </message>
    <message>
        <source>Bearing area</source>
        <translation>挤压面积</translation>
    </message>
    <message>
        <source>It must match the stress PSD. A model without holes gives the gross stress.</source>
        <translation>必须与应力 PSD 一致。不开孔的模型给出的是毛截面应力。</translation>
    </message>
    <message>
        <source>Of the hole. The notch radius is half of it.</source>
        <translation>孔的直径。缺口半径为其一半。</translation>
    </message>
    <message>
        <source>The plate&apos;s width for one hole: the pitch, in a row of several.</source>
        <translation>一个孔对应的板宽：多孔成排时取孔距。</translation>
    </message>
    <message>
        <source>Of the plate.</source>
        <translation>板的尺寸。</translation>
    </message>
    <message>
        <source>Pin&apos;s share of load</source>
        <translation>钉传载荷占比</translation>
    </message>
    <message>
        <source>The part of the plate&apos;s load that this pin takes. The rest bypasses the hole.</source>
        <translation>该钉所传载荷占板载荷的比例。其余为旁路载荷。</translation>
    </message>
    <message>
        <source>Bearing fit</source>
        <translation>挤压拟合式</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>指数式</translation>
    </message>
    <message>
        <source>Niu&apos;s chart</source>
        <translation>Niu 图线</translation>
    </message>
    <message>
        <source>Frocht and Hill</source>
        <translation>Frocht 和 Hill</translation>
    </message>
    <message>
        <source>The source of Ktb. The exponential fit is 8 % under Niu&apos;s chart at d/W = 0.5.</source>
        <translation>Ktb 的来源。d/W = 0.5 时，指数拟合式比 Niu 图线低 8 %。</translation>
    </message>
    <message>
        <source>Countersink depth</source>
        <translation>埋头深度</translation>
    </message>
    <message>
        <source>Multiplies Kt by 1 + 0.72·depth/t.</source>
        <translation>将 Kt 乘以 1 + 0.72·深度/t。</translation>
    </message>
    <message>
        <source>Notch constant</source>
        <translation>缺口常数</translation>
    </message>
    <message>
        <source>From the table</source>
        <translation>查表</translation>
    </message>
    <message>
        <source>From steel strength</source>
        <translation>由钢的强度求得</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>直接输入</translation>
    </message>
    <message>
        <source>Where Peterson&apos;s material constant a comes from.</source>
        <translation>Peterson 材料常数 a 的来源。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>A row of the notch-constant table.</source>
        <translation>缺口常数表中的一行。</translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation>抗拉强度</translation>
    </message>
    <message>
        <source>For steels, a = 0.025·(2070/σb)^1.8 mm.</source>
        <translation>对于钢，a = 0.025·(2070/σb)^1.8 mm。</translation>
    </message>
    <message>
        <source>Constant a</source>
        <translation>常数 a</translation>
    </message>
    <message>
        <source>0 gives full notch sensitivity, Kf = SSF.</source>
        <translation>取 0 表示对缺口完全敏感，Kf = SSF。</translation>
    </message>
    <message>
        <source>Stress concentration</source>
        <translation>应力集中</translation>
    </message>
    <message>
        <source>Kt</source>
        <translation>Kt</translation>
    </message>
    <message>
        <source>From the geometry</source>
        <translation>由几何尺寸求得</translation>
    </message>
    <message>
        <source>From the hole model</source>
        <translation>取自孔模型</translation>
    </message>
    <message>
        <source>Type a Kt, or take it from the handbook fits for a hole in a strip, or from a hole-stress analysis.</source>
        <translation>直接输入 Kt，或取自带孔板条的手册拟合式，或取自孔边应力分析。</translation>
    </message>
    <message>
        <source>Value of Kt</source>
        <translation>Kt 值</translation>
    </message>
    <message>
        <source>Peak elastic stress over nominal stress, on the same section as the stress PSD.</source>
        <translation>弹性峰值应力与名义应力之比，与应力 PSD 取同一截面。</translation>
    </message>
    <message>
        <source>Notch radius ρ</source>
        <translation>缺口半径 ρ</translation>
    </message>
    <message>
        <source>Half the hole&apos;s diameter.</source>
        <translation>孔径的一半。</translation>
    </message>
    <message>
        <source>Hole model</source>
        <translation>孔模型</translation>
    </message>
    <message>
        <source>Its loads should be in the proportions that the vibration gives.</source>
        <translation>其各载荷的比例应与振动产生的一致。</translation>
    </message>
    <message>
        <source>Hole and fastener</source>
        <translation>孔与紧固件</translation>
    </message>
    <message>
        <source>“%1” has no tension on that section, and so no Kt.</source>
        <translation>“%1”在该截面上不受拉，因此没有 Kt。</translation>
    </message>
    <message>
        <source>Peak hoop stress from the load</source>
        <translation>载荷引起的最大周向应力</translation>
    </message>
    <message>
        <source>Nominal stress</source>
        <translation>名义应力</translation>
    </message>
    <message>
        <source>Kt leaves out the %1 of the interference, which is steady: count it as a mean stress.</source>
        <translation>Kt 未包含干涉产生的 %1，它是稳态应力：请作为平均应力计入。</translation>
    </message>
    <message>
        <source>With clearance or interference, Kt holds only at the load of “%1”.</source>
        <translation>有间隙或干涉时，Kt 仅在“%1”的载荷下成立。</translation>
    </message>
    <message>
        <source>The hole model bears evenly through the thickness (θ = 1). A tilting pin in single shear raises the peak.</source>
        <translation>孔模型的挤压沿厚度均匀分布（θ = 1）。单剪时钉的倾斜会使峰值升高。</translation>
    </message>
    <message>
        <source>Peterson, for steel (second-hand)</source>
        <translation>Peterson，用于钢（转引）</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>Peterson</source>
        <translation>Peterson</translation>
    </message>
    <message>
        <source>This hole</source>
        <translation>本孔</translation>
    </message>
    <message>
        <source>Factor on the nominal stress</source>
        <translation>名义应力的放大系数</translation>
    </message>
    <message>
        <source>Notch: %1</source>
        <translation>缺口：%1</translation>
    </message>
    <message>
        <source>Notch radius</source>
        <translation>缺口半径</translation>
    </message>
    <message>
        <source>Stress severity factor</source>
        <translation>应力严重系数</translation>
    </message>
    <message>
        <source>vibration SSF paper, eq. 1</source>
        <translation>振动 SSF 论文，式 1</translation>
    </message>
    <message>
        <source>Fatigue notch factor</source>
        <translation>疲劳缺口系数</translation>
    </message>
    <message>
        <source>Peterson; vibration SSF paper, eq. 2</source>
        <translation>Peterson；振动 SSF 论文，式 2</translation>
    </message>
    <message>
        <source>Hole-condition factor α</source>
        <translation>孔表面质量系数 α</translation>
    </message>
    <message>
        <source>Hole-filling factor β</source>
        <translation>孔填充系数 β</translation>
    </message>
    <message>
        <source>Notch constant a</source>
        <translation>缺口常数 a</translation>
    </message>
    <message>
        <source>The SSF is below 1, which makes the hole stronger than plain material. Check α and β.</source>
        <translation>SSF 小于 1，意味着孔比无缺口材料还强。请检查 α 和 β。</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>From Kt to Kf</source>
        <translation>从 Kt 到 Kf</translation>
    </message>
    <message>
        <source>Notch sensitivity</source>
        <translation>缺口敏感度</translation>
    </message>
    <message>
        <source>Notch factor</source>
        <translation>缺口系数</translation>
    </message>
    <message>
        <source>From Kt, typed or from the hole&apos;s geometry, to the SSF and Kf.</source>
        <translation>由直接输入或按孔的几何尺寸得到的 Kt，求 SSF 和 Kf。</translation>
    </message>
    <message>
        <source>d/W = %1 lies outside the data of %2 (%3 to %4).</source>
        <translation>d/W = %1 超出%2的数据范围（%3 至 %4）。</translation>
    </message>
    <message>
        <source>Open hole, net section</source>
        <translation>空孔，净截面</translation>
    </message>
    <message>
        <source>Peterson (second-hand)</source>
        <translation>Peterson（转引）</translation>
    </message>
    <message>
        <source>Diameter over thickness</source>
        <translation>直径与厚度之比</translation>
    </message>
    <message>
        <source>Infinite plate</source>
        <translation>无限大板</translation>
    </message>
    <message>
        <source>Pilkey (second-hand)</source>
        <translation>Pilkey（转引）</translation>
    </message>
    <message>
        <source>Reissner&apos;s closed form, Poisson&apos;s ratio 0.3</source>
        <translation>Reissner 解析解，泊松比 0.3</translation>
    </message>
    <message>
        <source>d/t = %1 lies outside Pilkey&apos;s fit (1 to 7). Reissner&apos;s solution stands in, with a Poisson&apos;s ratio of 0.3.</source>
        <translation>d/t = %1 超出 Pilkey 拟合式的范围（1 至 7）。改用 Reissner 解，泊松比取 0.3。</translation>
    </message>
    <message>
        <source>Bending, net section</source>
        <translation>弯曲，净截面</translation>
    </message>
    <message>
        <source>Pilkey&apos;s bending fit</source>
        <translation>Pilkey 弯曲拟合式</translation>
    </message>
    <message>
        <source>Bearing, on P/(d·t)</source>
        <translation>挤压，基于 P/(d·t)</translation>
    </message>
    <message>
        <source>fit to the bearing chart (second-hand)</source>
        <translation>挤压图线的拟合式（转引）</translation>
    </message>
    <message>
        <source>Frocht and Hill (second-hand)</source>
        <translation>Frocht 和 Hill（转引）</translation>
    </message>
    <message>
        <source>Niu&apos;s chart, read linearly (second-hand)</source>
        <translation>Niu 图线，线性插值（转引）</translation>
    </message>
    <message>
        <source>the bearing chart</source>
        <translation>挤压图线</translation>
    </message>
    <message>
        <source>The pin&apos;s share of the load</source>
        <translation>钉传载荷占比</translation>
    </message>
    <message>
        <source>Diameter over width</source>
        <translation>直径与宽度之比</translation>
    </message>
    <message>
        <source>Net area over gross</source>
        <translation>净面积与毛面积之比</translation>
    </message>
    <message>
        <source>On the gross section</source>
        <translation>基于毛截面</translation>
    </message>
    <message>
        <source>multiplier from Peterson (second-hand)</source>
        <translation>乘子取自 Peterson（转引）</translation>
    </message>
    <message>
        <source>on the gross section</source>
        <translation>基于毛截面</translation>
    </message>
    <message>
        <source>on the net section</source>
        <translation>基于净截面</translation>
    </message>
    <message>
        <source>on the bearing stress</source>
        <translation>基于挤压应力</translation>
    </message>
    <message>
        <source>Kt %1</source>
        <translation>Kt %1</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Diameter over width, d/W</source>
        <translation>直径与宽度之比 d/W</translation>
    </message>
    <message>
        <source>Handbook fit</source>
        <translation>手册拟合式</translation>
    </message>
    <message>
        <source>Only a pin-loaded hole has a bearing stress. Choose the gross or the net section.</source>
        <translation>只有钉载孔才有挤压应力。请选择毛截面或净截面。</translation>
    </message>
    <message>
        <source>The detail, to scale</source>
        <translation>细节比例图</translation>
    </message>
    <message>
        <source>The diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>The %1 (%2) leaves no plate beside a hole of %3 diameter: it must be at least %4.</source>
        <translation>%1（%2）使直径 %3 的孔旁没有剩余板材：它至少应为 %4。</translation>
    </message>
    <message>
        <source>The %1 (%2) is over %3 diameters. Beyond about 20 it changes nothing.</source>
        <translation>%1（%2）超过了 %3 倍直径。超过约 20 倍后对结果已无影响。</translation>
    </message>
    <message>
        <source>edge distance</source>
        <translation>边距</translation>
    </message>
    <message>
        <source>The thickness (%1) must lie between 1/200 and 20 times the diameter.</source>
        <translation>厚度（%1）必须在直径的 1/200 至 20 倍之间。</translation>
    </message>
    <message>
        <source>The number of elements round the hole must be a multiple of 8, up to %1.</source>
        <translation>孔周单元数必须是 8 的倍数，且不超过 %1。</translation>
    </message>
    <message>
        <source>The plate&apos;s stiffness is beyond the range of numbers. Check its dimensions and modulus.</source>
        <translation>板的刚度超出数值范围。请检查其尺寸和弹性模量。</translation>
    </message>
    <message>
        <source>The modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio must lie between 0 and 0.5, but is %1.</source>
        <translation>泊松比必须在 0 与 0.5 之间，当前为 %1。</translation>
    </message>
    <message>
        <source>An open hole can take no pin load. Put a pin in it, or set the load to 0.</source>
        <translation>空孔不能承受钉传载荷。请在孔中装钉，或将该载荷设为 0。</translation>
    </message>
    <message>
        <source>The fit differs from the hole by over a tenth of its diameter, beyond the small gaps that the contact is solved for.</source>
        <translation>钉与孔的尺寸差超过孔径的十分之一，超出了接触求解所适用的小间隙范围。</translation>
    </message>
    <message>
        <source>It gives the modulus, Poisson&apos;s ratio and the yield strength.</source>
        <translation>它给出弹性模量、泊松比和屈服强度。</translation>
    </message>
    <message>
        <source>Pin load angle</source>
        <translation>钉载方向角</translation>
    </message>
    <message>
        <source>Peak at</source>
        <translation>峰值位置</translation>
    </message>
    <message>
        <source>From a material</source>
        <translation>来自材料</translation>
    </message>
    <message>
        <source>It gives the notch constant.</source>
        <translation>它给出缺口常数。</translation>
    </message>
    <message>
        <source>One cycle, from no load to the hole model&apos;s</source>
        <translation>一个循环，从无载到孔模型的载荷</translation>
    </message>
    <message>
        <source>Stress along the net section</source>
        <translation>沿净截面的应力</translation>
    </message>
    <message>
        <source>Stress round the hole</source>
        <translation>孔周应力</translation>
    </message>
</context>
<context>
    <name>holes</name>
    <message>
        <source>Both its grids are on one shell.</source>
        <translation>其两个节点位于同一个壳上。</translation>
    </message>
    <message>
        <source>This %1 joins plates over a wide area.</source>
        <translation>此 %1 在很大范围内连接多块板。</translation>
    </message>
    <message>
        <source>This %1 joins two plates, but does not stand across them.</source>
        <translation>此 %1 连接两块板，但不垂直于板面。</translation>
    </message>
    <message>
        <source>It only ties a grid to the ground.</source>
        <translation>它只把一个节点接地。</translation>
    </message>
    <message>
        <source>It reaches no shell.</source>
        <translation>它未连接到任何壳单元。</translation>
    </message>
    <message>
        <source>It is tied to the shells over a wide area.</source>
        <translation>它在很大范围内与壳单元相连。</translation>
    </message>
    <message>
        <source>This %1 does not pierce the shells that it names.</source>
        <translation>此 %1 未穿过它所指定的壳单元。</translation>
    </message>
    <message>
        <source>It is no element between two grids of shells.</source>
        <translation>它不是两个壳节点之间的单元。</translation>
    </message>
    <message>
        <source>This %1 ties a beam, a mass or a load into a plate. If it stands for fasteners, model them as springs.</source>
        <translation>此 %1 将梁、质量或载荷连到板上。若它代表紧固件，请用弹簧建模。</translation>
    </message>
</context>
<context>
    <name>joint</name>
    <message>
        <source>The footprint at %1, %2 across, is out of all scale with its plate.</source>
        <translation>位于 %1 的作用区直径为 %2，与所在板的尺寸极不相称。</translation>
    </message>
    <message>
        <source>The mesh would have more than the limit of %1 nodes. Choose a larger element size.</source>
        <translation>网格将超过 %1 个节点的上限。请增大单元尺寸。</translation>
    </message>
    <message>
        <source>This step of “%1” is too small beside the rest to be meshed.</source>
        <translation>“%1”的这一台阶段相对其余部分过小，无法划分网格。</translation>
    </message>
    <message>
        <source>The element size</source>
        <translation>单元尺寸</translation>
    </message>
    <message>
        <source>Each size, the modulus and the density of a plate</source>
        <translation>板的各尺寸、弹性模量和密度</translation>
    </message>
    <message>
        <source>“%1” is too thin, too thick or too far from the origin to be solved as a plate.</source>
        <translation>“%1”过薄、过厚或离原点过远，无法按板求解。</translation>
    </message>
    <message>
        <source>“%1” overlaps “%2” at the same height z.</source>
        <translation>“%1”与“%2”在同一高度 z 上重叠。</translation>
    </message>
    <message>
        <source>This step of “%1” must start where the one before ends (x = %2), touch it, and have the same z.</source>
        <translation>“%1”的这一台阶段必须从上一段的末端（x = %2）开始，与其相接，且 z 相同。</translation>
    </message>
    <message>
        <source>The fastener&apos;s diameter</source>
        <translation>紧固件直径</translation>
    </message>
    <message>
        <source>The fastener&apos;s modulus</source>
        <translation>紧固件弹性模量</translation>
    </message>
    <message>
        <source>A fastener must join two plates at different heights z.</source>
        <translation>紧固件必须连接高度 z 不同的两块板。</translation>
    </message>
    <message>
        <source>The fastener at %1 is partly off the plate “%2”.</source>
        <translation>位于 %1 的紧固件有一部分在板“%2”之外。</translation>
    </message>
    <message>
        <source>The fasteners at %1 and %2 overlap.</source>
        <translation>位于 %1 和 %2 的紧固件相互重叠。</translation>
    </message>
    <message>
        <source>The plate “%1” is held by nothing: give it a support, or fasten it to a plate that has one.</source>
        <translation>板“%1”没有任何约束：请为其添加支承，或将其连接到有支承的板上。</translation>
    </message>
    <message>
        <source>The plate “%1” is free to swing about its one pinned edge: clamp it, or pin another.</source>
        <translation>板“%1”可绕其唯一的简支边自由转动：请将该边固支，或再简支一条边。</translation>
    </message>
    <message>
        <source>There is no plate called “%1”.</source>
        <translation>没有名为“%1”的板。</translation>
    </message>
    <message>
        <source>The %1 at %2 is off the plate “%3”.</source>
        <translation>位于 %2 的%1不在板“%3”上。</translation>
    </message>
    <message>
        <source>The joint has no plates.</source>
        <translation>连接件中没有板。</translation>
    </message>
    <message>
        <source>Huth, bolted</source>
        <translation>Huth，螺接</translation>
    </message>
    <message>
        <source>Huth, bolted metal (second-hand)</source>
        <translation>Huth，金属螺接（转引）</translation>
    </message>
    <message>
        <source>Huth, riveted</source>
        <translation>Huth，铆接</translation>
    </message>
    <message>
        <source>Huth, riveted metal (second-hand)</source>
        <translation>Huth，金属铆接（转引）</translation>
    </message>
    <message>
        <source>Huth, composite</source>
        <translation>Huth，复合材料</translation>
    </message>
    <message>
        <source>Huth, bolted graphite-epoxy (second-hand)</source>
        <translation>Huth，石墨/环氧螺接（转引）</translation>
    </message>
    <message>
        <source>Swift, aluminium</source>
        <translation>Swift，铝</translation>
    </message>
    <message>
        <source>Swift, Repairs to Damage Tolerant Aircraft (1990), aluminium rivets</source>
        <translation>Swift，Repairs to Damage Tolerant Aircraft（1990），铝铆钉</translation>
    </message>
    <message>
        <source>Swift, steel</source>
        <translation>Swift，钢</translation>
    </message>
    <message>
        <source>Swift, Repairs to Damage Tolerant Aircraft (1990), steel fasteners</source>
        <translation>Swift，Repairs to Damage Tolerant Aircraft（1990），钢紧固件</translation>
    </message>
    <message>
        <source>Tate-Rosenfeld</source>
        <translation>Tate-Rosenfeld</translation>
    </message>
    <message>
        <source>Tate and Rosenfeld, NACA TN 1051 (second-hand)</source>
        <translation>Tate 和 Rosenfeld，NACA TN 1051（转引）</translation>
    </message>
    <message>
        <source>Boeing</source>
        <translation>Boeing</translation>
    </message>
    <message>
        <source>Boeing (second-hand)</source>
        <translation>Boeing（转引）</translation>
    </message>
    <message>
        <source>Grumman</source>
        <translation>Grumman</translation>
    </message>
    <message>
        <source>Grumman (second-hand)</source>
        <translation>Grumman（转引）</translation>
    </message>
    <message>
        <source>it is for double shear</source>
        <translation>它用于双剪</translation>
    </message>
    <message>
        <source>it is for single shear</source>
        <translation>它用于单剪</translation>
    </message>
    <message>
        <source>it needs the fastener&apos;s modulus</source>
        <translation>它需要紧固件的弹性模量</translation>
    </message>
    <message>
        <source>The formula “%1” does not apply: %2.</source>
        <translation>公式“%1”不适用：%2。</translation>
    </message>
    <message>
        <source>The fasteners&apos; and the plates&apos; stiffnesses are too far apart to be solved. Check their units.</source>
        <translation>紧固件与板的刚度相差过于悬殊，无法求解。请检查其单位。</translation>
    </message>
    <message>
        <source>The load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>A joint needs a row, and one bay between each two rows.</source>
        <translation>连接件至少需要一排紧固件，且每两排之间有一个板段。</translation>
    </message>
    <message>
        <source>A fastener&apos;s flexibility</source>
        <translation>紧固件柔度</translation>
    </message>
    <message>
        <source>A gap cannot be negative, but is %1.</source>
        <translation>间隙不能为负，当前为 %1。</translation>
    </message>
    <message>
        <source>The gaps keep opening and closing, and no state of contact was found.</source>
        <translation>间隙反复张开和闭合，未找到稳定的接触状态。</translation>
    </message>
    <message>
        <source>The outline crosses itself after this node. List the nodes in order round the boundary.</source>
        <translation>轮廓在此节点之后自相交。请沿边界依次列出节点。</translation>
    </message>
    <message>
        <source>A free body needs from 3 to %1 nodes, but has %2.</source>
        <translation>分离体需要 3 至 %1 个节点，当前为 %2 个。</translation>
    </message>
    <message>
        <source>The nodes enclose no area.</source>
        <translation>这些节点围不成面积。</translation>
    </message>
    <message>
        <source>The notch radius</source>
        <translation>缺口半径</translation>
    </message>
    <message>
        <source>The ultimate strength</source>
        <translation>抗拉强度</translation>
    </message>
    <message>
        <source>A transverse load needs the length L that it acts over, greater than the diameter.</source>
        <translation>有横向载荷时需要给出其作用长度 L，且 L 应大于直径。</translation>
    </message>
    <message>
        <source>The diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>The thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>The hole&apos;s diameter (%1) must be less than the plate&apos;s width (%2).</source>
        <translation>孔径（%1）必须小于板宽（%2）。</translation>
    </message>
    <message>
        <source>Frocht and Hill&apos;s fit holds for d/W from %1 to %2, but d/W is %3.</source>
        <translation>Frocht 和 Hill 拟合式适用于 d/W 为 %1 至 %2，当前 d/W 为 %3。</translation>
    </message>
    <message>
        <source>The countersink&apos;s depth (%1) must lie within the thickness (%2).</source>
        <translation>埋头深度（%1）必须在厚度（%2）以内。</translation>
    </message>
    <message>
        <source>P = %1: gross stress %2</source>
        <translation>P = %1：毛截面应力 %2</translation>
    </message>
    <message>
        <source>Centre line</source>
        <translation>对称线</translation>
    </message>
    <message>
        <source>Aluminium rivet</source>
        <translation>铝铆钉</translation>
    </message>
    <message>
        <source>Steel bolt, metric</source>
        <translation>钢螺栓（公制）</translation>
    </message>
    <message>
        <source>Steel bolt, unified</source>
        <translation>钢螺栓（统一螺纹）</translation>
    </message>
    <message>
        <source>Titanium bolt, unified</source>
        <translation>钛螺栓（统一螺纹）</translation>
    </message>
    <message>
        <source>−%1, %2/%3 in</source>
        <translation>−%1，%2/%3 in</translation>
    </message>
    <message>
        <source>Safe life, flights</source>
        <translation>安全寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>安全寿命</translation>
    </message>
    <message>
        <source>Safe life in time</source>
        <translation>安全寿命（时间）</translation>
    </message>
    <message>
        <source>Margin on life</source>
        <translation>寿命裕度</translation>
    </message>
    <message>
        <source>%1, median</source>
        <translation>%1，中值</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>%1, in cycles</source>
        <translation>%1（循环数）</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Load at the spectrum&apos;s maximum</source>
        <translation>载荷谱最大值处的载荷</translation>
    </message>
    <message>
        <source>Largest pin load</source>
        <translation>最大钉传载荷</translation>
    </message>
    <message>
        <source>Bending factor of a</source>
        <translation>a 的弯曲系数</translation>
    </message>
    <message>
        <source>SSF, net</source>
        <translation>SSF（净截面）</translation>
    </message>
    <message>
        <source>Mass of the overlap</source>
        <translation>搭接区质量</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>板 %1</translation>
    </message>
    <message>
        <source>The net stress at hole %1 reaches %2, past the ultimate strength: the joint breaks in its first block.</source>
        <translation>孔 %1 处的净截面应力达到 %2，超过抗拉强度：连接件在第一个载荷块内即破坏。</translation>
    </message>
    <message>
        <source>“%1” does not say how many flights it holds, so a block counts as one.</source>
        <translation>“%1”未给出所含飞行次数，故一块按一次飞行计。</translation>
    </message>
    <message>
        <source>The spectrum is the gross stress in a, so a thinner or narrower plate carries less. To compare designs under one load, give it as loads.</source>
        <translation>载荷谱为板 a 的毛截面应力，因此板越薄或越窄，承受的载荷越小。若要在同一载荷下比较设计，请以载荷形式给出。</translation>
    </message>
    <message>
        <source>Compression is given the bending of an equal tension, so the joint must be held against buckling.</source>
        <translation>受压时取与等值拉伸相同的弯曲，因此连接件须有防屈曲支承。</translation>
    </message>
    <message>
        <source>The fastener does not fill its hole, so β = 1. Interference would earn a credit.</source>
        <translation>紧固件未填满孔，故 β = 1。干涉配合可获得增益。</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>A riveted or bolted joint under a flight spectrum: its loads, its bending and its lives.</source>
        <translation>飞行载荷谱下的铆接或螺接连接件：载荷、弯曲和寿命。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Lap</source>
        <translation>搭接</translation>
    </message>
    <message>
        <source>Butt</source>
        <translation>对接</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>加强板</translation>
    </message>
    <message>
        <source>In a lap all the load passes from a into b. In a butt joint b is the strap. Under a doubler b, the skin a runs on.</source>
        <translation>搭接中全部载荷由 a 传入 b。对接中 b 为带板。在加强板 b 之下，蒙皮 a 是连续的。</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>剪切形式</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>In double shear a is the middle plate, and b one of two equal straps.</source>
        <translation>双剪时 a 为中板，b 为两块相同侧板之一。</translation>
    </message>
    <message>
        <source>Rows n</source>
        <translation>排数 n</translation>
    </message>
    <message>
        <source>In a butt joint or a doubler, those on one side of its middle.</source>
        <translation>对接或加强板取其中线一侧的排数。</translation>
    </message>
    <message>
        <source>Last row to middle</source>
        <translation>末排至中点</translation>
    </message>
    <message>
        <source>The doubler is symmetric about its middle. Blank is half the pitch.</source>
        <translation>加强板关于中点对称。留空则取排距的一半。</translation>
    </message>
    <message>
        <source>Free length L</source>
        <translation>自由长度 L</translation>
    </message>
    <message>
        <source>From an outer row to the nearest support, for the secondary bending. Blank is a long plate.</source>
        <translation>从最外排到最近支承的距离，用于次弯曲。留空表示长板。</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Material of a</source>
        <translation>a 的材料</translation>
    </message>
    <message>
        <source>It gives the stiffness, the strengths, the S-N curves and the DFR constants.</source>
        <translation>它给出刚度、强度、S-N 曲线和 DFR 常数。</translation>
    </message>
    <message>
        <source>Thickness t_a</source>
        <translation>厚度 t_a</translation>
    </message>
    <message>
        <source>The plate that brings the load in.</source>
        <translation>引入载荷的板。</translation>
    </message>
    <message>
        <source>Material of b</source>
        <translation>b 的材料</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>If plate b is of another material.</source>
        <translation>板 b 为另一种材料时使用。</translation>
    </message>
    <message>
        <source>Thickness t_b</source>
        <translation>厚度 t_b</translation>
    </message>
    <message>
        <source>The other plate, or one strap.</source>
        <translation>另一块板，或一块侧板。</translation>
    </message>
    <message>
        <source>Modulus of a</source>
        <translation>板 a 弹性模量</translation>
    </message>
    <message>
        <source>Modulus of b</source>
        <translation>板 b 弹性模量</translation>
    </message>
    <message>
        <source>Blank takes the material&apos;s.</source>
        <translation>留空则取材料的值。</translation>
    </message>
    <message>
        <source>Fasteners</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>It sets the sizes, the modulus, the flexibility formula and the usual fit.</source>
        <translation>它决定规格、弹性模量、柔度公式和常用配合。</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Of the fasteners and their holes. Type it, or choose a size.</source>
        <translation>紧固件及其孔的直径。可键入，或选择规格。</translation>
    </message>
    <message>
        <source>Row pitch p</source>
        <translation>排距 p</translation>
    </message>
    <message>
        <source>Between rows, along the load. One row needs none.</source>
        <translation>沿载荷方向的排间距离。单排时不需要。</translation>
    </message>
    <message>
        <source>Spacing W</source>
        <translation>间距 W</translation>
    </message>
    <message>
        <source>Between the fasteners of a row: the width of the strip that is analysed.</source>
        <translation>同一排内紧固件的间距，即所分析板条的宽度。</translation>
    </message>
    <message>
        <source>Edge distance e</source>
        <translation>边距 e</translation>
    </message>
    <message>
        <source>From each plate&apos;s end to the nearest row.</source>
        <translation>各板端部到最近一排的距离。</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>钉头</translation>
    </message>
    <message>
        <source>Protruding</source>
        <translation>凸头</translation>
    </message>
    <message>
        <source>Countersunk</source>
        <translation>沉头</translation>
    </message>
    <message>
        <source>A countersink is in plate a, or in double shear in a strap.</source>
        <translation>沉头窝位于板 a；双剪时位于带板。</translation>
    </message>
    <message>
        <source>Countersink depth</source>
        <translation>埋头深度</translation>
    </message>
    <message>
        <source>Multiplies Kt by 1 + 0.72·depth/t.</source>
        <translation>将 Kt 乘以 1 + 0.72·深度/t。</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>间隙</translation>
    </message>
    <message>
        <source>On the diameter, negative for interference. Only a driven rivet, or a bolt with interference, fills its hole and earns β&apos;s credit.</source>
        <translation>按直径计，干涉为负。只有铆接成形的铆钉或干涉配合的螺栓才填满孔，并获得 β 的增益。</translation>
    </message>
    <message>
        <source>Hole condition</source>
        <translation>孔表面质量</translation>
    </message>
    <message>
        <source>How the hole was made, which sets α.</source>
        <translation>制孔方法，用于确定 α。</translation>
    </message>
    <message>
        <source>Huth, by the fastener</source>
        <translation>Huth（按紧固件类型）</translation>
    </message>
    <message>
        <source>Flexibility</source>
        <translation>柔度</translation>
    </message>
    <message>
        <source>The formulas are empirical and differ widely.</source>
        <translation>这些公式是经验性的，彼此差别很大。</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Of the fasteners. Blank takes that of 2024-T3, S355 or Ti-6Al-4V.</source>
        <translation>紧固件的弹性模量。留空则取 2024-T3、S355 或 Ti-6Al-4V 的值。</translation>
    </message>
    <message>
        <source>The hole-condition factor. Leave it blank to use the table&apos;s, or type an override.</source>
        <translation>孔表面质量系数。留空则取表中的值，也可输入数值代替。</translation>
    </message>
    <message>
        <source>The hole-filling factor. Leave it blank to let the fit decide.</source>
        <translation>孔填充系数。留空则由配合决定。</translation>
    </message>
    <message>
        <source>Coefficient tables</source>
        <translation>系数表</translation>
    </message>
    <message>
        <source>The coefficient tables that the rows are picked from.</source>
        <translation>供选取各行的系数表。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>One block, which repeats until failure. Its stresses are the gross stress in plate a.</source>
        <translation>一个载荷块，重复直至破坏。其应力为板 a 的毛截面应力。</translation>
    </message>
    <message>
        <source>Load at factor 1</source>
        <translation>系数为 1 时的载荷</translation>
    </message>
    <message>
        <source>On one strip. Only a spectrum of load factors needs it.</source>
        <translation>作用于单个板条。只有载荷系数谱才需要。</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Required flights</source>
        <translation>要求飞行次数</translation>
    </message>
    <message>
        <source>Gives the verdict and the margin. It may be blank.</source>
        <translation>用于给出判定和裕度。可留空。</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>分散系数</translation>
    </message>
    <message>
        <source>It divides the two median lives. 4 is assumed, as in ECSS-E-ST-32; your rules may ask for more.</source>
        <translation>两种中值寿命除以该系数。假定取 4，同 ECSS-E-ST-32；您的规范可能要求更大。</translation>
    </message>
    <message>
        <source>DFR factors</source>
        <translation>DFR 修正系数</translation>
    </message>
    <message>
        <source>The product A·B·C·D·E·U·Rc from your handbook. Blank assumes 1.</source>
        <translation>取自您手册的乘积 A·B·C·D·E·U·Rc。留空则假定为 1。</translation>
    </message>
    <message>
        <source>Several rows need the pitch between them.</source>
        <translation>多排时需要给出排距。</translation>
    </message>
    <message>
        <source>The edge distance (%1) must be more than the hole&apos;s radius (%2).</source>
        <translation>端距（%1）必须大于孔的半径（%2）。</translation>
    </message>
    <message>
        <source>The last row&apos;s holes overlap those across the middle.</source>
        <translation>最后一排的孔与中线另一侧的孔重叠。</translation>
    </message>
    <message>
        <source>A clearance or interference of over a tenth of the diameter is beyond these methods.</source>
        <translation>间隙或干涉量超过直径的十分之一，超出了这些方法的适用范围。</translation>
    </message>
    <message>
        <source>The edge distance</source>
        <translation>端距</translation>
    </message>
    <message>
        <source>The spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>The row pitch</source>
        <translation>排距</translation>
    </message>
    <message>
        <source>The spectrum gives the loads or stresses themselves, so leave this load blank.</source>
        <translation>载荷谱已直接给出载荷或应力，请将此载荷留空。</translation>
    </message>
    <message>
        <source>A spectrum of load factors needs the load that they multiply.</source>
        <translation>载荷系数谱需要给出与之相乘的载荷。</translation>
    </message>
    <message>
        <source>“%1” puts no finite load on the joint.</source>
        <translation>“%1”未在连接件上产生有限的载荷。</translation>
    </message>
    <message>
        <source>open hole</source>
        <translation>空孔</translation>
    </message>
    <message>
        <source>double shear</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>single shear</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>孔 %1</translation>
    </message>
    <message>
        <source>The stresses are beyond the range of numbers. Check the units of the loads.</source>
        <translation>应力超出数值范围。请检查载荷的单位。</translation>
    </message>
    <message>
        <source>Safe life, in flights</source>
        <translation>安全寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Safe life, in cycles</source>
        <translation>安全寿命（循环数）</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求值</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>飞行次数</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>What it rests on</source>
        <translation>依据</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>Flights, by SSF</source>
        <translation>飞行次数（SSF 法）</translation>
    </message>
    <message>
        <source>Cycles, by SSF</source>
        <translation>循环数（SSF 法）</translation>
    </message>
    <message>
        <source>Lives</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Holes by severity</source>
        <translation>各孔（按严重程度排序）</translation>
    </message>
    <message>
        <source>SSF·σref</source>
        <translation>SSF·σref</translation>
    </message>
    <message>
        <source>The peak at hole %1</source>
        <translation>孔 %1 的峰值应力</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Holes, at the spectrum&apos;s maximum</source>
        <translation>载荷谱最大值处的各孔</translation>
    </message>
    <message>
        <source>Open the critical hole as a hole model</source>
        <translation>以孔模型打开危险孔</translation>
    </message>
    <message>
        <source>Peak hoop stress, by the hole model</source>
        <translation>孔模型给出的周向应力峰值</translation>
    </message>
    <message>
        <source>The hole cannot be shown in 3D: %1</source>
        <translation>无法以三维显示该孔：%1</translation>
    </message>
    <message>
        <source>The 3D hole has a rigid pin and no countersink. The lives do not rest on it.</source>
        <translation>三维孔采用刚性销且无沉头窝。寿命不依赖于它。</translation>
    </message>
    <message>
        <source>3D hole</source>
        <translation>三维孔</translation>
    </message>
    <message>
        <source>The formula for ψ does not reach (R1/P)·(s/d)·(t/d) = %1.</source>
        <translation>ψ 的公式未覆盖 (R1/P)·(s/d)·(t/d) = %1。</translation>
    </message>
    <message>
        <source>Life by DFR, at hole %1</source>
        <translation>孔 %1 的 DFR 法寿命</translation>
    </message>
    <message>
        <source>The stresses are on the net section.</source>
        <translation>应力取净截面。</translation>
    </message>
    <message>
        <source>Load-transfer factor</source>
        <translation>载荷传递系数</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 3</source>
        <translation>Tao 等（2021），式 3</translation>
    </message>
    <message>
        <source>held at 1, for want of a cut-off</source>
        <translation>因无截止值而限定为 1</translation>
    </message>
    <message>
        <source>Product of the factors A to Rc</source>
        <translation>系数 A 至 Rc 之积</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>额定值</translation>
    </message>
    <message>
        <source>Life at it, over that at 95 %</source>
        <translation>该可靠度与 95 % 下的寿命之比</translation>
    </message>
    <message>
        <source>The life that 95 % reach, with 95 % confidence, at a rating of %1.</source>
        <translation>额定值为 %1 时，具有 95 % 可靠度和 95 % 置信度的寿命。</translation>
    </message>
    <message>
        <source>Its factors for the fit, the finish and a countersink are assumed to be 1.</source>
        <translation>其配合、表面处理和沉头的系数均假定为 1。</translation>
    </message>
    <message>
        <source>Factors that are not assessed, and so assumed to be 1: %1.</source>
        <translation>未经评定、因而假定为 1 的系数：%1。</translation>
    </message>
    <message>
        <source>A, B, C, D, E, U, Rc</source>
        <translation>A、B、C、D、E、U、Rc</translation>
    </message>
    <message>
        <source>Plate %1 is not rated: %2</source>
        <translation>板 %1 未评定：%2</translation>
    </message>
    <message>
        <source>The damage is beyond the range of numbers. Check the units of the spectrum.</source>
        <translation>损伤超出数值范围。请检查载荷谱的单位。</translation>
    </message>
    <message>
        <source>The curve has no mean-stress rule, so Smith, Watson and Topper&apos;s is assumed.</source>
        <translation>该曲线没有平均应力模型，故假定采用 Smith-Watson-Topper 模型。</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Cycles n</source>
        <translation>循环数 n</translation>
    </message>
    <message>
        <source>Life N</source>
        <translation>寿命 N</translation>
    </message>
    <message>
        <source>Damage in one block</source>
        <translation>每块损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s rule</source>
        <translation>Miner 法则</translation>
    </message>
    <message>
        <source>Life in blocks</source>
        <translation>寿命（块数）</translation>
    </message>
    <message>
        <source>SSF, notched curves</source>
        <translation>SSF，缺口曲线</translation>
    </message>
    <message>
        <source>Life by SSF, at hole %1</source>
        <translation>孔 %1 的 SSF 法寿命</translation>
    </message>
    <message>
        <source>%1: %2. Each level has its own bending, and so its own SSF.</source>
        <translation>%1：%2。每级载荷有各自的弯曲，因而有各自的 SSF。</translation>
    </message>
    <message>
        <source>SSF at the highest load</source>
        <translation>最大载荷下的 SSF</translation>
    </message>
    <message>
        <source>Kt that the curve is read at</source>
        <translation>查曲线所用的 Kt</translation>
    </message>
    <message>
        <source>Factor on the nominal stress</source>
        <translation>名义应力的放大系数</translation>
    </message>
    <message>
        <source>Median life. The SSF of %1 lies beyond the notched curves, so that of Kt %2 is scaled to it.</source>
        <translation>中值寿命。SSF 为 %1，超出缺口曲线的范围，故按比例采用 Kt %2 的曲线。</translation>
    </message>
    <message>
        <source>SSF, one curve</source>
        <translation>SSF，单条曲线</translation>
    </message>
    <message>
        <source>Median life. The material has one curve, for Kt %1, which is entered with the whole SSF of %2.</source>
        <translation>中值寿命。该材料只有一条 Kt %1 的曲线，以完整的 SSF（%2）查取。</translation>
    </message>
    <message>
        <source>Kf, smooth curve</source>
        <translation>Kf，光滑曲线</translation>
    </message>
    <message>
        <source>“%1” has no smooth curve.</source>
        <translation>“%1”没有光滑试件曲线。</translation>
    </message>
    <message>
        <source>Life by Kf, at hole %1</source>
        <translation>孔 %1 的 Kf 法寿命</translation>
    </message>
    <message>
        <source>The smooth curve is entered with Kf·σref, for the mean stress too.</source>
        <translation>以 Kf·σref 查光滑试件曲线，平均应力也同样处理。</translation>
    </message>
    <message>
        <source>Notch radius</source>
        <translation>缺口半径</translation>
    </message>
    <message>
        <source>Fatigue notch factor</source>
        <translation>疲劳缺口系数</translation>
    </message>
    <message>
        <source>Peterson</source>
        <translation>Peterson</translation>
    </message>
    <message>
        <source>Plan and section (%1)</source>
        <translation>平面图与剖面图（%1）</translation>
    </message>
    <message>
        <source>Loads at the spectrum&apos;s maximum (%1)</source>
        <translation>谱中最大载荷下的载荷（%1）</translation>
    </message>
    <message>
        <source>csk %1</source>
        <translation>锪窝 %1</translation>
    </message>
    <message>
        <source>The load stretches the hole by over %1, which is more than the interference. β&apos;s credit is in doubt, so nothing passes.</source>
        <translation>载荷使孔伸长超过 %1，大于干涉量。β 的收益存疑，故不判为通过。</translation>
    </message>
    <message>
        <source>%1 is %2 d, under the usual %3 d. The SSF and the DFR do not cover the loss, so nothing passes.</source>
        <translation>%1为 %2 d，小于常用的 %3 d。SSF 与 DFR 均未计入由此造成的损失，故不判为通过。</translation>
    </message>
    <message>
        <source>The countersink is deeper than the usual two thirds of the sheet, and nears a knife edge.</source>
        <translation>锪窝深度超过常用的板厚三分之二，接近刀口。</translation>
    </message>
    <message>
        <source>The strap is rated with a bending stress of %1, which a thicker joint would have, and not its own %2. No credit is taken for a thin strap&apos;s straightening.</source>
        <translation>带板按更厚连接件的弯曲应力 %1 评定，而非其自身的 %2。不计薄带板被拉直的收益。</translation>
    </message>
    <message>
        <source>The plate is thicker than the hole is wide, so its bending Kt is held at that of t = d.</source>
        <translation>板厚大于孔径，弯曲 Kt 取 t = d 时的值。</translation>
    </message>
    <message>
        <source>Its ψ is for double shear and leaves out bending, so it may overrate this joint.</source>
        <translation>其 ψ 适用于双剪且未计弯曲，可能高估此连接件。</translation>
    </message>
    <message>
        <source>Median life of notched specimens with Kt = SSF = %1. The hole&apos;s radius does not enter.</source>
        <translation>Kt = SSF = %1 的缺口试件的中值寿命。不计孔半径的影响。</translation>
    </message>
    <message>
        <source>Median life of smooth specimens under Kf = %1. It allows for the hole&apos;s radius, but not for the mean stress that yielding relieves, so it tends to be the shorter.</source>
        <translation>光滑试件在 Kf = %1 下的中值寿命。计入孔半径，但未计屈服对平均应力的松弛，故通常较短。</translation>
    </message>
    <message>
        <source>Own flexibility</source>
        <translation>自定柔度</translation>
    </message>
    <message>
        <source>Measured, or from a solid model, in place of the formula&apos;s. It may be blank.</source>
        <translation>实测值或实体模型的结果，用以代替公式。可以留空。</translation>
    </message>
    <message>
        <source>First crack&apos;s length</source>
        <translation>萌生裂纹的长度</translation>
    </message>
    <message>
        <source>Where the growth starts. The default is the customary flaw, and is unconfirmed.</source>
        <translation>扩展的起点。默认值为惯用缺陷尺寸，未经证实。</translation>
    </message>
    <message>
        <source>Detectable length</source>
        <translation>可检长度</translation>
    </message>
    <message>
        <source>Of a crack that the inspection is sure to find. The default is only assumed.</source>
        <translation>检查必能发现的裂纹长度。默认值仅为假定。</translation>
    </message>
    <message>
        <source>First crack</source>
        <translation>裂纹萌生</translation>
    </message>
    <message>
        <source>No crack</source>
        <translation>无裂纹</translation>
    </message>
    <message>
        <source>Median life by strain-life, at hole %1, with Neuber&apos;s rule. Constants: %2.</source>
        <translation>孔 %1 处按应变寿命法和 Neuber 法则的中值寿命。常数：%2。</translation>
    </message>
    <message>
        <source>Two through cracks grow from %1 to %2, at hole %3. Growth law: %4.</source>
        <translation>孔 %3 处两条穿透裂纹从 %1 扩展到 %2。扩展律：%4。</translation>
    </message>
    <message>
        <source>Detectable</source>
        <translation>可检</translation>
    </message>
    <message>
        <source>Too small to find</source>
        <translation>小到查不出</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>临界</translation>
    </message>
    <message>
        <source>Can be found</source>
        <translation>可以查出</translation>
    </message>
    <message>
        <source>At %1, by %2 under the spectrum&apos;s maximum.</source>
        <translation>长 %1，在谱的最大值下因%2达到临界。</translation>
    </message>
    <message>
        <source>net-section yield</source>
        <translation>净截面屈服</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Time line</source>
        <translation>时间线</translation>
    </message>
    <message>
        <source>From new to a critical crack, without any factor</source>
        <translation>从全新到临界裂纹，未除任何系数</translation>
    </message>
    <message>
        <source>By strain-life the first crack comes after %1 flights. Over the scatter factor that is under the required life, so nothing passes.</source>
        <translation>按应变寿命法，%1 次飞行后萌生裂纹。除以分散系数后低于要求寿命，因此不予通过。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>The shorter median of the S-N curves, less any growth below. %1</source>
        <translation>S-N 曲线中较短的中值寿命，扣除下列扩展寿命。%1</translation>
    </message>
    <message>
        <source>Safe life by method: the shortest governs</source>
        <translation>各方法的安全寿命：取最短者</translation>
    </message>
    <message>
        <source>The lives, and why they differ</source>
        <translation>各寿命及其差异的原因</translation>
    </message>
</context>
<context>
    <name>joint_vibration</name>
    <message>
        <source>%1 in %2</source>
        <translation>%2 板 %1 号孔</translation>
    </message>
    <message>
        <source>The critical hole: %1</source>
        <translation>危险孔：%1</translation>
    </message>
    <message>
        <source>P is at %1, on the %2 surface. Its stress is %3.</source>
        <translation>P 点位于 %1，所在表面：%2。其应力取 %3。</translation>
    </message>
    <message>
        <source>Hole diameter</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Width for this hole</source>
        <translation>该孔对应的宽度</translation>
    </message>
    <message>
        <source>twice the edge distance, or the way to the next hole</source>
        <translation>边距的两倍，或到相邻孔的距离</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>RMS membrane stress</source>
        <translation>膜应力 RMS</translation>
    </message>
    <message>
        <source>Its Kt, gross</source>
        <translation>其 Kt（毛截面）</translation>
    </message>
    <message>
        <source>Peterson (second-hand)</source>
        <translation>Peterson（转引）</translation>
    </message>
    <message>
        <source>RMS bending stress</source>
        <translation>弯曲应力 RMS</translation>
    </message>
    <message>
        <source>Pilkey (second-hand)</source>
        <translation>Pilkey（转引）</translation>
    </message>
    <message>
        <source>RMS bearing stress</source>
        <translation>挤压应力 RMS</translation>
    </message>
    <message>
        <source>Its Kt</source>
        <translation>其 Kt</translation>
    </message>
    <message>
        <source>fit to the bearing chart (second-hand)</source>
        <translation>挤压图线的拟合式（转引）</translation>
    </message>
    <message>
        <source>RMS local stress</source>
        <translation>局部应力 RMS</translation>
    </message>
    <message>
        <source>the transfer functions are added before squaring</source>
        <translation>传递函数先相加再平方</translation>
    </message>
    <message>
        <source>RMS nominal stress</source>
        <translation>名义应力 RMS</translation>
    </message>
    <message>
        <source>Kt of all three</source>
        <translation>三者合成的 Kt</translation>
    </message>
    <message>
        <source>Stress severity factor</source>
        <translation>应力严重系数</translation>
    </message>
    <message>
        <source>vibration SSF paper, eq. 1</source>
        <translation>振动 SSF 论文，式 1</translation>
    </message>
    <message>
        <source>Notch constant</source>
        <translation>缺口常数</translation>
    </message>
    <message>
        <source>Fatigue notch factor</source>
        <translation>疲劳缺口系数</translation>
    </message>
    <message>
        <source>Peterson; at least 1</source>
        <translation>Peterson；不小于 1</translation>
    </message>
    <message>
        <source>At the critical hole d/W = %1 lies outside Pilkey&apos;s bending fit (up to 0.3).</source>
        <translation>危险孔处 d/W = %1，超出 Pilkey 弯曲拟合式的范围（至 0.3）。</translation>
    </message>
    <message>
        <source>Plate a, clamped</source>
        <translation>板 a（固支）</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>From the clamp to its other end.</source>
        <translation>从固支端到另一端。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Of plate a.</source>
        <translation>板 a 的值。</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Young&apos;s modulus of plate a.</source>
        <translation>板 a 的弹性模量。</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Plate b</source>
        <translation>板 b</translation>
    </message>
    <message>
        <source>The whole plate, with its overlap.</source>
        <translation>整块板的长度，含搭接段。</translation>
    </message>
    <message>
        <source>Of plate b.</source>
        <translation>板 b 的值。</translation>
    </message>
    <message>
        <source>Young&apos;s modulus of plate b.</source>
        <translation>板 b 的弹性模量。</translation>
    </message>
    <message>
        <source>Mass at its tip</source>
        <translation>端部质量</translation>
    </message>
    <message>
        <source>A point mass on the centre line.</source>
        <translation>位于中心线上的集中质量。</translation>
    </message>
    <message>
        <source>Mass from the end</source>
        <translation>质量距端部</translation>
    </message>
    <message>
        <source>How far the mass is from the free end.</source>
        <translation>质量到自由端的距离。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>Of both plates.</source>
        <translation>两块板取同一值。</translation>
    </message>
    <message>
        <source>Fasteners</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>排数</translation>
    </message>
    <message>
        <source>Along the joint.</source>
        <translation>沿连接件长度方向。</translation>
    </message>
    <message>
        <source>In each row</source>
        <translation>每排个数</translation>
    </message>
    <message>
        <source>Across the joint, centred on it.</source>
        <translation>沿连接件宽度方向，居中布置。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the fasteners and their holes.</source>
        <translation>紧固件及其孔的直径。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>排距</translation>
    </message>
    <message>
        <source>Between rows.</source>
        <translation>排与排之间的距离。</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>钉距</translation>
    </message>
    <message>
        <source>Within a row.</source>
        <translation>同一排内的距离。</translation>
    </message>
    <message>
        <source>Edge distance</source>
        <translation>边距</translation>
    </message>
    <message>
        <source>From each plate&apos;s end to the nearest row.</source>
        <translation>各板端部到最近一排的距离。</translation>
    </message>
    <message>
        <source>Young&apos;s modulus of the fasteners.</source>
        <translation>紧固件的弹性模量。</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Notch a</source>
        <translation>缺口常数 a</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Each starts at x and is centred on y, with its mid-surface at z. Rows of one name are steps.</source>
        <translation>每块板从 x 起始，以 y 为中心，中面位于 z。同名的各行为同一块板的各台阶段。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Blank is 0.3.</source>
        <translation>留空则取 0.3。</translation>
    </message>
    <message>
        <source>Footprint</source>
        <translation>作用区直径</translation>
    </message>
    <message>
        <source>The diameter that it holds. Blank is its own.</source>
        <translation>紧固件所约束区域的直径。留空则取其自身直径。</translation>
    </message>
    <message>
        <source>Beams between two plates&apos; mid-surfaces.</source>
        <translation>连接两板中面的梁。</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>The diameter that carries it. Blank is a quarter of the plate&apos;s width.</source>
        <translation>承载该质量的区域直径。留空则取板宽的四分之一。</translation>
    </message>
    <message>
        <source>Masses</source>
        <translation>集中质量</translation>
    </message>
    <message>
        <source>Point masses on a mid-surface, without rotary inertia.</source>
        <translation>中面上的集中质量，不计转动惯量。</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>边</translation>
    </message>
    <message>
        <source>side at low y</source>
        <translation>y 较小的侧边</translation>
    </message>
    <message>
        <source>side at high y</source>
        <translation>y 较大的侧边</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>约束方式</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>支承</translation>
    </message>
    <message>
        <source>The edges on the shaker. With none, the first plate&apos;s start is clamped.</source>
        <translation>固定在振动台上的边。未给出时，第一块板的起始端固支。</translation>
    </message>
    <message>
        <source>Shaker</source>
        <translation>振动台</translation>
    </message>
    <message>
        <source>Load PSD</source>
        <translation>载荷 PSD</translation>
    </message>
    <message>
        <source>The acceleration of the supports.</source>
        <translation>支承处的加速度。</translation>
    </message>
    <message>
        <source>x, the length</source>
        <translation>x，长度方向</translation>
    </message>
    <message>
        <source>y, the width</source>
        <translation>y，宽度方向</translation>
    </message>
    <message>
        <source>z, the thickness</source>
        <translation>z，厚度方向</translation>
    </message>
    <message>
        <source>The axis that the base is shaken along.</source>
        <translation>基础激振所沿的轴。</translation>
    </message>
    <message>
        <source>Damping ζ</source>
        <translation>阻尼比 ζ</translation>
    </message>
    <message>
        <source>The share of critical damping, for every mode that has none of its own.</source>
        <translation>与临界阻尼之比，用于所有未单独给定阻尼的模态。</translation>
    </message>
    <message>
        <source>Test data</source>
        <translation>试验数据</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>直接输入</translation>
    </message>
    <message>
        <source>From a response</source>
        <translation>取自频率响应</translation>
    </message>
    <message>
        <source>Each mode&apos;s damping and measured frequency: typed below, or from the peaks of a frequency response.</source>
        <translation>各阶模态的阻尼和实测频率：在下方输入，或取自频率响应的峰。</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>响应</translation>
    </message>
    <message>
        <source>Each peak goes to the nearest mode that the shaking excites.</source>
        <translation>每个峰对应到能被激起的最近一阶模态。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Mode by mode</source>
        <translation>逐阶给定</translation>
    </message>
    <message>
        <source>A mode&apos;s own damping, and its measured frequency to set beside the computed one.</source>
        <translation>某阶模态自身的阻尼，以及用于与计算值对比的实测频率。</translation>
    </message>
    <message>
        <source>Moves each mode that has a measured frequency to it.</source>
        <translation>将有实测频率的各阶模态移到实测频率上。</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>疲劳</translation>
    </message>
    <message>
        <source>Unnotched and fully reversed, for every plate that has none of its own.</source>
        <translation>无缺口、对称循环曲线，用于所有未单独给定曲线的板。</translation>
    </message>
    <message>
        <source>Notch constant a</source>
        <translation>缺口常数 a</translation>
    </message>
    <message>
        <source>Peterson&apos;s. 0 is the safe side: Kf = SSF.</source>
        <translation>Peterson 常数。取 0 偏安全：Kf = SSF。</translation>
    </message>
    <message>
        <source>S-N curve of b</source>
        <translation>板 b 的 S-N 曲线</translation>
    </message>
    <message>
        <source>If plate b is of another material.</source>
        <translation>板 b 为另一种材料时使用。</translation>
    </message>
    <message>
        <source>Kt, membrane</source>
        <translation>Kt（膜应力）</translation>
    </message>
    <message>
        <source>On the gross section, for every hole. Blank takes Peterson&apos;s fit.</source>
        <translation>基于毛截面，用于所有孔。留空则取 Peterson 拟合式。</translation>
    </message>
    <message>
        <source>Kt, bending</source>
        <translation>Kt（弯曲）</translation>
    </message>
    <message>
        <source>On the gross section, for every hole. Blank takes Pilkey&apos;s fit.</source>
        <translation>基于毛截面，用于所有孔。留空则取 Pilkey 拟合式。</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Where σx at the surface is wanted, as from a strain gauge. A click in the 3D view adds one.</source>
        <translation>需要表面 σx 的位置，如应变片处。在三维视图中单击即可添加。</translation>
    </message>
    <message>
        <source>The fasteners need an overlap of %1, which is longer than the plate.</source>
        <translation>紧固件需要 %1 的搭接长度，超过了板长。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Lap joint</source>
        <translation>搭接件</translation>
    </message>
    <message>
        <source>From tables</source>
        <translation>由表格定义</translation>
    </message>
    <message>
        <source>A cantilevered lap joint from a few dimensions, or any plates, fasteners and masses. The tables start from the lap joint.</source>
        <translation>由少量尺寸定义的悬臂搭接件，或任意的板、紧固件和质量。表格的初始内容取自搭接件。</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Blank takes all up to 1.5 times the load&apos;s highest frequency, and at least 12. A static correction stands for the rest.</source>
        <translation>留空则取到载荷最高频率 1.5 倍以内的全部模态，且不少于 12 阶。其余模态由静态修正代替。</translation>
    </message>
    <message>
        <source>Element size</source>
        <translation>单元尺寸</translation>
    </message>
    <message>
        <source>Away from the fasteners; near them it shrinks in step. Blank has one chosen.</source>
        <translation>远离紧固件处的尺寸，靠近紧固件处按比例缩小。留空则自动选取。</translation>
    </message>
    <message>
        <source>Mode %1, %2&#xa0;Hz</source>
        <translation>第 %1 阶模态，%2 Hz</translation>
    </message>
    <message>
        <source>RMS von Mises stress</source>
        <translation>von Mises 应力 RMS</translation>
    </message>
    <message>
        <source>Life without holes</source>
        <translation>不计孔的寿命</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>测点 %1</translation>
    </message>
    <message>
        <source>The peak at %1 Hz has no mode of its own within 25 %, and is not used.</source>
        <translation>%1 Hz 处的峰在 25 % 范围内没有与之对应的模态，未被采用。</translation>
    </message>
    <message>
        <source>Mode %1 %2.</source>
        <translation>第 %1 阶模态%2。</translation>
    </message>
    <message>
        <source>is not among those computed</source>
        <translation>不在已计算的模态中</translation>
    </message>
    <message>
        <source>is listed twice</source>
        <translation>重复列出</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Mass x</source>
        <translation>质量 x</translation>
    </message>
    <message>
        <source>Mass y</source>
        <translation>质量 y</translation>
    </message>
    <message>
        <source>Mass z</source>
        <translation>质量 z</translation>
    </message>
    <message>
        <source>Mode %1 is at %2 Hz, but was measured at %3 Hz.</source>
        <translation>第 %1 阶模态为 %2 Hz，而实测为 %3 Hz。</translation>
    </message>
    <message>
        <source>The modes reach only %1 Hz, and should reach %2 Hz, 1.5 times the load&apos;s highest frequency. Resonances are missed, so the life may be far too long.</source>
        <translation>模态只到 %1 Hz，而应达到 %2 Hz，即载荷最高频率的 1.5 倍。有共振被遗漏，寿命可能远远偏长。</translation>
    </message>
    <message>
        <source>Take enough modes</source>
        <translation>取足模态</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>名义</translation>
    </message>
    <message>
        <source>Membrane</source>
        <translation>膜应力</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>挤压</translation>
    </message>
    <message>
        <source>Kt</source>
        <translation>Kt</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Life, no notch</source>
        <translation>寿命（无缺口）</translation>
    </message>
    <message>
        <source>The probe at %1 is not on a plate called “%2”.</source>
        <translation>位于 %1 的测点不在名为“%2”的板上。</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Axial</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>Shear load</source>
        <translation>剪力</translation>
    </message>
    <message>
        <source>Effective mass of the modes</source>
        <translation>模态有效质量</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Joint model: %1</source>
        <translation>连接件模型：%1</translation>
    </message>
    <message>
        <source>Plates without holes, on %1 nodes, joined by beams. There is no contact or friction between them.</source>
        <translation>不开孔的板，共 %1 个节点，以梁相连。板间不计接触和摩擦。</translation>
    </message>
    <message>
        <source>Effective mass along %1</source>
        <translation>%1 向有效质量</translation>
    </message>
    <message>
        <source>a static correction stands for the modes left out</source>
        <translation>略去的模态以静力修正代替</translation>
    </message>
    <message>
        <source>Transfer function of any stress</source>
        <translation>任一应力的传递函数</translation>
    </message>
    <message>
        <source>gain = −Γ·σ·g/ω², and r = f/fn</source>
        <translation>增益 = −Γ·σ·g/ω²，r = f/fn</translation>
    </message>
    <message>
        <source>CalculiX deck</source>
        <translation>CalculiX 输入文件</translation>
    </message>
    <message>
        <source>Nastran deck</source>
        <translation>Nastran 输入文件</translation>
    </message>
    <message>
        <source>Life, Dirlik</source>
        <translation>寿命（Dirlik）</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>RMS at P</source>
        <translation>P 点 RMS</translation>
    </message>
    <message>
        <source>Moments of the nominal stress at P</source>
        <translation>P 点名义应力的谱矩</translation>
    </message>
    <message>
        <source>Away from the holes the life is shorter: %1. The 3D view shows where; at a clamp or a step it depends on the real radius.</source>
        <translation>孔以外部位的寿命更短：%1。具体位置见三维视图；若在固支端或台阶处，则取决于实际圆角半径。</translation>
    </message>
    <message>
        <source>Largest RMS</source>
        <translation>最大 RMS</translation>
    </message>
    <message>
        <source>Shortest life without holes</source>
        <translation>不计孔的最短寿命</translation>
    </message>
    <message>
        <source>First mode</source>
        <translation>一阶模态</translation>
    </message>
    <message>
        <source>Mode shapes</source>
        <translation>振型</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>布置</translation>
    </message>
    <message>
        <source>Plan and side view, to scale</source>
        <translation>按比例绘制的俯视图和侧视图</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Modes, with their effective mass</source>
        <translation>模态及其有效质量</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>RMS stresses at P, and life</source>
        <translation>P 点应力 RMS 与寿命</translation>
    </message>
    <message>
        <source>RMS loads on the fasteners</source>
        <translation>紧固件载荷 RMS</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>The joint has no load.</source>
        <translation>该连接没有载荷。</translation>
    </message>
    <message>
        <source>Joint on a shaker</source>
        <translation>振动台上的连接件</translation>
    </message>
    <message>
        <source>Modes, random response and the life of every hole, by a built-in shell model.</source>
        <translation>用内置壳模型计算模态、随机响应和各孔寿命。</translation>
    </message>
    <message>
        <source>Fastener %1, plate %2</source>
        <translation>紧固件 %1，板 %2</translation>
    </message>
    <message>
        <source>Material or curve</source>
        <translation>材料或曲线</translation>
    </message>
    <message>
        <source>Shaken along</source>
        <translation>激励方向</translation>
    </message>
    <message>
        <source>Use measured frequencies</source>
        <translation>采用实测频率</translation>
    </message>
    <message>
        <source>Notch constant of b</source>
        <translation>b 的缺口常数</translation>
    </message>
    <message>
        <source>Probe locations</source>
        <translation>测点位置</translation>
    </message>
    <message>
        <source>The plate&apos;s %1 is missing: type it, or choose a material.</source>
        <translation>缺少该板的%1：请键入，或选择一种材料。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Of every plate that has none of its own: its stiffness, density, S-N curve and notch constant.</source>
        <translation>用于所有未单独指定材料的板：刚度、密度、S-N 曲线和缺口常数。</translation>
    </message>
    <message>
        <source>Material of b</source>
        <translation>b 的材料</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>板 %1</translation>
    </message>
    <message>
        <source>Response to the load PSD</source>
        <translation>对载荷 PSD 的响应</translation>
    </message>
    <message>
        <source>Nominal stress PSD</source>
        <translation>名义应力 PSD</translation>
    </message>
</context>
<context>
    <name>jointlife::AssemblyControls</name>
    <message>
        <source>Go through assembly, loading and unloading</source>
        <translation>依次查看装配、加载和卸载</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Drag the section across the joint. The middle is through the fasteners.</source>
        <translation>沿宽度拖动剖面。中间位置通过紧固件。</translation>
    </message>
    <message>
        <source>Explode</source>
        <translation>爆炸</translation>
    </message>
    <message>
        <source>Draw the bodies apart</source>
        <translation>将各零件分开显示</translation>
    </message>
    <message>
        <source>Bodies ▾</source>
        <translation>零件 ▾</translation>
    </message>
    <message>
        <source>Show or hide each body</source>
        <translation>显示或隐藏各零件</translation>
    </message>
</context>
<context>
    <name>jointlife::Autosave</name>
    <message>
        <source>Unsaved work is not being kept safe. %1</source>
        <translation>未保存的工作目前没有备份保护。%1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>JointLife did not close properly. Recover the unsaved work on “%1”, from %2?</source>
        <translation>JointLife 未正常关闭。是否恢复“%1”在 %2 的未保存工作？</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>暂不</translation>
    </message>
</context>
<context>
    <name>jointlife::ChannelDialog</name>
    <message>
        <source>Import %1</source>
        <translation>导入%1</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Modulus, MPa</source>
        <translation>模量，MPa</translation>
    </message>
    <message>
        <source>Gain, MPa or g for each unit</source>
        <translation>增益，每单位对应的 MPa 或 g</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>These are its first %1 samples.</source>
        <translation>这是其前 %1 个采样点。</translation>
    </message>
</context>
<context>
    <name>jointlife::FigureDialog</name>
    <message>
        <source>Figure</source>
        <translation>插图</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>One column</source>
        <translation>单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>幻灯片</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>黑白</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Width and height</source>
        <translation>宽度和高度</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>With its title</source>
        <translation>带标题</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Above the axes</source>
        <translation>坐标区上方</translation>
    </message>
    <message>
        <source>Top right</source>
        <translation>右上</translation>
    </message>
    <message>
        <source>Top left</source>
        <translation>左上</translation>
    </message>
    <message>
        <source>Bottom right</source>
        <translation>右下</translation>
    </message>
    <message>
        <source>Bottom left</source>
        <translation>左下</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>%1 的标签</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Range of %1</source>
        <translation>%1 的范围</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>Save as SVG…</source>
        <translation>另存为 SVG…</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>另存为 PNG…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Keep the settings</source>
        <translation>保留设置</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>%1 × %2 mm. As PNG, %3 × %4 dots.</source>
        <translation>%1 × %2 mm。存为 PNG 时为 %3 × %4 像素。</translation>
    </message>
    <message>
        <source>Page and axes</source>
        <translation>页面与坐标轴</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Labels and lines</source>
        <translation>标注与线</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>分图</translation>
    </message>
    <message>
        <source>Range of the colours</source>
        <translation>色标范围</translation>
    </message>
</context>
<context>
    <name>jointlife::FileActions</name>
    <message>
        <source>JointLife projects (*.jlife);;All files (*)</source>
        <translation>JointLife 项目 (*.jlife);;所有文件 (*)</translation>
    </message>
    <message>
        <source>&amp;New, from the start page</source>
        <translation>从起始页新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open an &amp;example</source>
        <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>更改尚未保存</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>是否保存对“%1”的更改？</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation>磁盘上的文件已更改</translation>
    </message>
    <message>
        <source>“%1” may have been changed by another program since it was opened. Saving over it would lose those changes.</source>
        <translation>“%1”在打开后可能已被其他程序修改。覆盖保存将丢失这些修改。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>以其他名称保存…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>The project was not saved</source>
        <translation>项目未能保存</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>&amp;Import spectra, curves and tables…</source>
        <translation>导入谱、曲线和系数表(&amp;I)…</translation>
    </message>
    <message>
        <source>E&amp;xport the item…</source>
        <translation>导出条目(&amp;X)…</translation>
    </message>
    <message>
        <source>Saves the selected spectrum, curve or set of tables for other projects.</source>
        <translation>保存所选的谱、曲线或系数表，供其他项目使用。</translation>
    </message>
    <message>
        <source>Import spectra, curves and tables</source>
        <translation>导入谱、曲线和系数表</translation>
    </message>
    <message>
        <source>Items imported: %1.</source>
        <translation>已导入 %1 个条目。</translation>
    </message>
    <message>
        <source>JointLife item</source>
        <translation>JointLife 条目</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>Import a solved &amp;model…</source>
        <translation>导入已求解的模型(&amp;M)…</translation>
    </message>
    <message>
        <source>Import a model</source>
        <translation>导入模型</translation>
    </message>
    <message>
        <source>Nastran and CalculiX files (*.bdf *.dat *.frd *.nas *.inp *.blk *.f06 *.op2 *.BDF *.DAT *.F06 *.OP2)</source>
        <translation>Nastran 和 CalculiX 文件 (*.bdf *.dat *.frd *.nas *.inp *.blk *.f06 *.op2 *.BDF *.DAT *.F06 *.OP2)</translation>
    </message>
</context>
<context>
    <name>jointlife::FormView</name>
    <message>
        <source>It must be %1.</source>
        <translation>取值必须满足：%1。</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Assumptions, references, what to look at…</source>
        <translation>假设、参考资料、注意事项…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>说明</translation>
    </message>
</context>
<context>
    <name>jointlife::HeadlineBar</name>
    <message>
        <source>%1: unsafe</source>
        <translation>%1：偏危险</translation>
    </message>
    <message>
        <source>%1: passes</source>
        <translation>%1：通过</translation>
    </message>
    <message>
        <source>%1: fails</source>
        <translation>%1：不通过</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>无变化</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>原为 %1</translation>
    </message>
</context>
<context>
    <name>jointlife::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>导入%1</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Rows above the data</source>
        <translation>数据上方的行数</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Check the columns and their units.</source>
        <translation>请核对各列及其单位。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>The file is not in that encoding.</source>
        <translation>该文件不是这种编码。</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>略去</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Rows read: %1.</source>
        <translation>已读取 %1 行。</translation>
    </message>
    <message>
        <source>… and %1 more.</source>
        <translation>… 另有 %1 项。</translation>
    </message>
</context>
<context>
    <name>jointlife::ItemActions</name>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Du&amp;plicate</source>
        <translation>创建副本(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Pin as &amp;baseline</source>
        <translation>固定为基准(&amp;B)</translation>
    </message>
    <message>
        <source>Keeps the present curves as ghosts, and shows how each headline value changes.</source>
        <translation>将当前曲线保留为虚影，并显示各主要结果的变化。</translation>
    </message>
    <message>
        <source>Go to the &amp;slider</source>
        <translation>转到滑块(&amp;S)</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Delete “%1”? These depend on it, and will have no result until they are given another:

%2</source>
        <translation>是否删除“%1”？以下条目依赖于它，在另行指定之前将没有结果：

%2</translation>
    </message>
    <message>
        <source>Search…</source>
        <translation>搜索…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Type a word, such as rainflow</source>
        <translation>输入关键词，如“雨流”</translation>
    </message>
</context>
<context>
    <name>jointlife::LectureView</name>
    <message>
        <source>Lecture</source>
        <translation>授课</translation>
    </message>
    <message>
        <source>This step&apos;s item has been deleted.</source>
        <translation>此步骤的条目已被删除。</translation>
    </message>
    <message>
        <source>%1 of %2    ← → turn    Esc leaves</source>
        <translation>第 %1 步，共 %2 步    ← → 翻页    Esc 退出</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Type the class&apos;s guess</source>
        <translation>输入学生的猜测</translation>
    </message>
    <message>
        <source>The class says %1</source>
        <translation>学生猜 %1</translation>
    </message>
</context>
<context>
    <name>jointlife::LessonEditor</name>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Try it from this step</source>
        <translation>从此步试讲</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Add a step</source>
        <translation>添加步骤</translation>
    </message>
    <message>
        <source>Remove the step</source>
        <translation>删除步骤</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>About</source>
        <translation>针对</translation>
    </message>
</context>
<context>
    <name>jointlife::LineEditor</name>
    <message>
        <source>%1, by default</source>
        <translation>%1（默认）</translation>
    </message>
</context>
<context>
    <name>jointlife::ListEditor</name>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>New…</source>
        <translation>新建…</translation>
    </message>
    <message>
        <source>Open the linked item</source>
        <translation>打开链接的条目</translation>
    </message>
</context>
<context>
    <name>jointlife::MainWindow</name>
    <message>
        <source>Main</source>
        <translation>主工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;What if</source>
        <translation>假设分析(&amp;W)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Stop the calculation. F5 starts it again.</source>
        <translation>停止计算。按 F5 重新开始。</translation>
    </message>
    <message>
        <source>Re&amp;calculate</source>
        <translation>重新计算(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>展示(&amp;P)</translation>
    </message>
</context>
<context>
    <name>jointlife::MessageList</name>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>1 more note</source>
        <translation>另有 1 条说明</translation>
    </message>
    <message>
        <source>%1 more notes</source>
        <translation>另有 %1 条说明</translation>
    </message>
    <message>
        <source>%1 more, with warnings</source>
        <translation>另有 %1 条，含警告</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>收起</translation>
    </message>
</context>
<context>
    <name>jointlife::PaneView</name>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Edit and save the figure…</source>
        <translation>编辑并保存插图…</translation>
    </message>
    <message>
        <source>Copy the figure</source>
        <translation>复制插图</translation>
    </message>
    <message>
        <source>Its numbers as CSV…</source>
        <translation>数据导出为 CSV…</translation>
    </message>
    <message>
        <source>Its numbers as a workbook…</source>
        <translation>数据导出为工作簿…</translation>
    </message>
    <message>
        <source>The field as .vtu, for ParaView…</source>
        <translation>场数据导出为 .vtu（用于 ParaView）…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Edit, copy or export</source>
        <translation>编辑、复制或导出</translation>
    </message>
    <message>
        <source>Logarithmic or linear axis</source>
        <translation>对数或线性坐标轴</translation>
    </message>
    <message>
        <source>log x</source>
        <translation>对数 x</translation>
    </message>
    <message>
        <source>log y</source>
        <translation>对数 y</translation>
    </message>
    <message>
        <source>Fit all</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Fit to the data (double click). The wheel zooms and a drag pans.</source>
        <translation>适应数据范围（双击）。滚轮缩放，拖动平移。</translation>
    </message>
    <message>
        <source>Zoomed: fit</source>
        <translation>已缩放：复位</translation>
    </message>
</context>
<context>
    <name>jointlife::ProjectTree</name>
    <message>
        <source>Analyses</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Materials and curves</source>
        <translation>材料与曲线</translation>
    </message>
</context>
<context>
    <name>jointlife::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>文件编号</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>版次</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>编写</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>校对</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>徽标</translation>
    </message>
    <message>
        <source>Sections, after the summary</source>
        <translation>摘要之后的各节</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Rows of a table</source>
        <translation>表格行数</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>Save for Word…</source>
        <translation>另存为 Word…</translation>
    </message>
    <message>
        <source>Save as HTML…</source>
        <translation>另存为 HTML…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg *.bmp)</source>
        <translation>图片 (*.png *.jpg *.jpeg *.svg *.bmp)</translation>
    </message>
    <message>
        <source>%1 is not a picture that can be read.</source>
        <translation>%1 不是可读取的图片。</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>已保存为 %1。</translation>
    </message>
    <message>
        <source>Choose a picture…</source>
        <translation>选择图片…</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>删除徽标</translation>
    </message>
    <message>
        <source>Pages: %1</source>
        <translation>页数：%1</translation>
    </message>
</context>
<context>
    <name>jointlife::ResultExports</name>
    <message>
        <source>Export ▾</source>
        <translation>导出 ▾</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
</context>
<context>
    <name>jointlife::ResultTableView</name>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
</context>
<context>
    <name>jointlife::SceneControls</name>
    <message>
        <source>Bands</source>
        <translation>色带</translation>
    </message>
    <message>
        <source>Contour bands, or smooth colours</source>
        <translation>分级色带或平滑着色</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>The elements&apos; edges</source>
        <translation>单元边线</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>钉</translation>
    </message>
    <message>
        <source>The fasteners</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>The loads, as arrows</source>
        <translation>以箭头显示载荷</translation>
    </message>
    <message>
        <source>Animate</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>Let the mode swing</source>
        <translation>播放振型动画</translation>
    </message>
    <message>
        <source>Deformed</source>
        <translation>变形</translation>
    </message>
    <message>
        <source>The deformed shape</source>
        <translation>变形后的形状</translation>
    </message>
    <message>
        <source>The scale on the displacements. Blank has one chosen.</source>
        <translation>位移的放大倍数。留空则自动选取。</translation>
    </message>
    <message>
        <source>Isometric</source>
        <translation>等轴测</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>俯视</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>仰视</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>正面</translation>
    </message>
    <message>
        <source>End</source>
        <translation>端面</translation>
    </message>
    <message>
        <source>View ▾</source>
        <translation>视图 ▾</translation>
    </message>
    <message>
        <source>Standard views</source>
        <translation>标准视图</translation>
    </message>
    <message>
        <source>Close up</source>
        <translation>局部放大</translation>
    </message>
    <message>
        <source>Zoom to the detail</source>
        <translation>放大到细节</translation>
    </message>
    <message>
        <source>Fit all</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Fit the whole model (double click)</source>
        <translation>显示整个模型（双击）</translation>
    </message>
</context>
<context>
    <name>jointlife::SceneView</name>
    <message>
        <source>The 3D view needs OpenGL 3.2, which this display does not offer.
The other tabs, and the export for ParaView, work without it.</source>
        <translation>三维视图需要 OpenGL 3.2，当前显示环境不支持。
其他页面以及导出到 ParaView 的功能不受影响。</translation>
    </message>
    <message>
        <source>Drag to rotate, drag with the right button to pan, turn the wheel to zoom, and double-click to fit. A right click keeps a value.</source>
        <translation>拖动旋转，右键拖动平移，滚轮缩放，双击适应窗口。右击可保留数值。</translation>
    </message>
</context>
<context>
    <name>jointlife::Scrubber</name>
    <message>
        <source>Slider</source>
        <translation>滑块</translation>
    </message>
    <message>
        <source>Click a number, then slide it here.</source>
        <translation>点击一个数值，再在此拖动调节。</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
</context>
<context>
    <name>jointlife::SettingsList</name>
    <message>
        <source>Remove</source>
        <translation>去除</translation>
    </message>
</context>
<context>
    <name>jointlife::SizePicker</name>
    <message>
        <source>Other size</source>
        <translation>其他规格</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>One size up</source>
        <translation>加大一号</translation>
    </message>
    <message>
        <source>One size down</source>
        <translation>减小一号</translation>
    </message>
</context>
<context>
    <name>jointlife::SketchView</name>
    <message>
        <source>Click a dimension to change it.</source>
        <translation>单击尺寸即可修改。</translation>
    </message>
</context>
<context>
    <name>jointlife::SpotControls</name>
    <message>
        <source>Drop the selection</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Rank all the holes again</source>
        <translation>重新列出全部孔</translation>
    </message>
    <message>
        <source>Pin loads</source>
        <translation>钉载</translation>
    </message>
    <message>
        <source>Arrows of the load that each fastener puts on the plate at its first end</source>
        <translation>用箭头表示各紧固件作用在其第一端板上的载荷</translation>
    </message>
    <message>
        <source>Only the worst</source>
        <translation>仅显示最差的</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>How many fasteners are shown. Blank shows all.</source>
        <translation>显示的紧固件数量。留空则全部显示。</translation>
    </message>
    <message>
        <source>Select with a box</source>
        <translation>框选</translation>
    </message>
    <message>
        <source>Drag a box round fasteners, or drag with Ctrl.</source>
        <translation>拖出方框选择紧固件，或按住 Ctrl 拖动。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>jointlife::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Your projects</source>
        <translation>我的项目</translation>
    </message>
    <message>
        <source>Open a project…</source>
        <translation>打开项目…</translation>
    </message>
    <message>
        <source>A .jlife file. Those you have used lately are listed here.</source>
        <translation>.jlife 文件。最近使用过的文件会列在这里。</translation>
    </message>
    <message>
        <source>What do you have?</source>
        <translation>您手头有什么？</translation>
    </message>
    <message>
        <source>JointLife gives the fatigue life of fastened joints, with the working behind every number.</source>
        <translation>JointLife 给出紧固连接件的疲劳寿命，每个数字都附有计算过程。</translation>
    </message>
    <message>
        <source>Search calculators and examples</source>
        <translation>搜索计算器和算例</translation>
    </message>
</context>
<context>
    <name>jointlife::TableEditor</name>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>Insert rows above</source>
        <translation>在上方插入行</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Import a CSV file or a workbook…</source>
        <translation>导入 CSV 文件或工作簿…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Rows read: %1.</source>
        <translation>已读取 %1 行。</translation>
    </message>
    <message>
        <source>… and %1 more.</source>
        <translation>… 另有 %1 项。</translation>
    </message>
    <message>
        <source>Check what was pasted</source>
        <translation>请核对粘贴的内容</translation>
    </message>
    <message>
        <source>Select the rows to delete first.</source>
        <translation>请先选择要删除的行。</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入%1</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.dat *.xlsx);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt *.dat *.xlsx);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>Tables and records (*.csv *.tsv *.txt *.dat *.xlsx *.uff *.unv *.rsp *.rpc *.tim *.tdms *.lvm *.mat *.wav);;All files (*)</source>
        <translation>表格和记录 (*.csv *.tsv *.txt *.dat *.xlsx *.uff *.unv *.rsp *.rpc *.tim *.tdms *.lvm *.mat *.wav);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>jointlife::Workbench</name>
    <message>
        <source>edit the notes</source>
        <translation>编辑说明</translation>
    </message>
    <message>
        <source>change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>link to a new item</source>
        <translation>链接到新条目</translation>
    </message>
    <message>
        <source>drag a point</source>
        <translation>拖动数据点</translation>
    </message>
    <message>
        <source>pick a point</source>
        <translation>选取点</translation>
    </message>
    <message>
        <source>add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>change a figure</source>
        <translation>更改图形</translation>
    </message>
    <message>
        <source>slide a number</source>
        <translation>滑动调节数值</translation>
    </message>
    <message>
        <source>rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>The results will be here once the problem above is put right.</source>
        <translation>解决上述问题后，结果将显示在这里。</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>let the baseline go</source>
        <translation>取消基准</translation>
    </message>
    <message>
        <source>pin a baseline</source>
        <translation>固定基准</translation>
    </message>
</context>
<context>
    <name>json</name>
    <message>
        <source>The figure “%1” has a size, a resolution or a font beyond all use.</source>
        <translation>插图“%1”的尺寸、分辨率或字体超出了可用范围。</translation>
    </message>
    <message>
        <source>Its saved data is not base64.</source>
        <translation>其保存的数据不是 base64 编码。</translation>
    </message>
    <message>
        <source>“%1” holds the wrong sort of value (%2).</source>
        <translation>“%1”的值类型不对（%2）。</translation>
    </message>
    <message>
        <source>Keys and values were expected, but there is a JSON %1.</source>
        <translation>此处应为键值对，实际却是 JSON %1。</translation>
    </message>
    <message>
        <source>The key “%1” is unknown. It may come from a newer JointLife.</source>
        <translation>无法识别键“%1”。它可能来自更新版本的 JointLife。</translation>
    </message>
    <message>
        <source>A table has a row that lies outside it.</source>
        <translation>表格中有超出其范围的行。</translation>
    </message>
    <message>
        <source>It has the unknown setting %1.</source>
        <translation>其中有未知设置 %1。</translation>
    </message>
</context>
<context>
    <name>lecture</name>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
</context>
<context>
    <name>library</name>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>未评定</translation>
    </message>
    <message>
        <source>No correction</source>
        <translation>不修正</translation>
    </message>
    <message>
        <source>bolted specimen</source>
        <translation>螺栓连接试件</translation>
    </message>
    <message>
        <source>Tao et al. (2021), table 5</source>
        <translation>Tao 等（2021），表 5</translation>
    </message>
    <message>
        <source>bolted specimen, type 01</source>
        <translation>螺栓连接试件，01 类</translation>
    </message>
    <message>
        <source>aluminium, double shear</source>
        <translation>铝合金，双剪</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 1</source>
        <translation>Tao 等（2021），式 1</translation>
    </message>
    <message>
        <source>constant amplitude</source>
        <translation>等幅</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 7; its first example uses 1</source>
        <translation>Tao 等（2021），式 7；其第一个算例取 1</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>铝合金</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 6</source>
        <translation>Tao 等（2021），式 6</translation>
    </message>
    <message>
        <source>titanium</source>
        <translation>钛合金</translation>
    </message>
    <message>
        <source>DFR handbook tables</source>
        <translation>DFR 手册表格</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>钢</translation>
    </message>
    <message>
        <source>steel over 1655 MPa</source>
        <translation>1655 MPa 以上的钢</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 9, where it is misprinted as 31</source>
        <translation>Tao 等（2021），式 9，该处误印为 31</translation>
    </message>
    <message>
        <source>Commonly quoted</source>
        <translation>常见引用值</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 9</source>
        <translation>Tao 等（2021），式 9</translation>
    </message>
    <message>
        <source>Lap joint</source>
        <translation>搭接件</translation>
    </message>
    <message>
        <source>GEVS qualification, up to 22.7 kg</source>
        <translation>GEVS 鉴定级，不超过 22.7 kg</translation>
    </message>
    <message>
        <source>GEVS acceptance</source>
        <translation>GEVS 验收级</translation>
    </message>
    <message>
        <source>SMC-S-016 unit acceptance</source>
        <translation>SMC-S-016 单机验收级</translation>
    </message>
    <message>
        <source>MIL-STD-810H minimum integrity</source>
        <translation>MIL-STD-810H 最低完整性</translation>
    </message>
    <message>
        <source>MIL-STD-810H minimum integrity, 1 h an axis</source>
        <translation>MIL-STD-810H 最低完整性，每轴 1 h</translation>
    </message>
    <message>
        <source>MIL-STD-810H common carrier, vertical</source>
        <translation>MIL-STD-810H 普通运输，垂向</translation>
    </message>
    <message>
        <source>MIL-STD-810H jet cargo</source>
        <translation>MIL-STD-810H 喷气机货运</translation>
    </message>
    <message>
        <source>DO-160 curve B</source>
        <translation>DO-160 曲线 B</translation>
    </message>
    <message>
        <source>DO-160 curve C</source>
        <translation>DO-160 曲线 C</translation>
    </message>
    <message>
        <source>304 stainless steel</source>
        <translation>304 不锈钢</translation>
    </message>
    <message>
        <source>Vibration SSF paper, 2.3.4</source>
        <translation>振动 SSF 论文，2.3.4</translation>
    </message>
    <message>
        <source>2024-T3 sheet, Kt 1</source>
        <translation>2024-T3 薄板，Kt 1</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.2.3.1.8(e)</source>
        <translation>MIL-HDBK-5J，图 3.2.3.1.8(e)</translation>
    </message>
    <message>
        <source>2024-T3 sheet, Kt 2</source>
        <translation>2024-T3 薄板，Kt 2</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.2.3.1.8(g)</source>
        <translation>MIL-HDBK-5J，图 3.2.3.1.8(g)</translation>
    </message>
    <message>
        <source>2024-T3 sheet, Kt 4</source>
        <translation>2024-T3 薄板，Kt 4</translation>
    </message>
    <message>
        <source>2024-T3 sheet, Kt 5</source>
        <translation>2024-T3 薄板，Kt 5</translation>
    </message>
    <message>
        <source>7075-T6 sheet, Kt 1</source>
        <translation>7075-T6 薄板，Kt 1</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.7.6.1.8(d)</source>
        <translation>MIL-HDBK-5J，图 3.7.6.1.8(d)</translation>
    </message>
    <message>
        <source>7075-T6 sheet, Kt 2</source>
        <translation>7075-T6 薄板，Kt 2</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, fig. 3.7.6.1.8(f)</source>
        <translation>MIL-HDBK-5J，图 3.7.6.1.8(f)</translation>
    </message>
    <message>
        <source>7075-T6 sheet, Kt 4</source>
        <translation>7075-T6 薄板，Kt 4</translation>
    </message>
    <message>
        <source>7075-T6 sheet, Kt 5</source>
        <translation>7075-T6 薄板，Kt 5</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J; the fit is second-hand, and that it is for Kt 1 is unconfirmed</source>
        <translation>MIL-HDBK-5J；拟合式为转引，其对应 Kt 1 这一点未经证实</translation>
    </message>
    <message>
        <source>2024-T3 sheet, Kt 1 to 5</source>
        <translation>2024-T3 薄板，Kt 1 至 5</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, 2024-T3 sheet</source>
        <translation>MIL-HDBK-5J，2024-T3 薄板</translation>
    </message>
    <message>
        <source>7075-T6 sheet, Kt 1 to 5</source>
        <translation>7075-T6 薄板，Kt 1 至 5</translation>
    </message>
    <message>
        <source>MIL-HDBK-5J, 7075-T6 sheet</source>
        <translation>MIL-HDBK-5J，7075-T6 薄板</translation>
    </message>
    <message>
        <source>drilled</source>
        <translation>钻孔</translation>
    </message>
    <message>
        <source>SSF handbook tables</source>
        <translation>SSF 手册表格</translation>
    </message>
    <message>
        <source>reamed</source>
        <translation>铰孔</translation>
    </message>
    <message>
        <source>Vibration SSF paper, 2.3.1</source>
        <translation>振动 SSF 论文，2.3.1</translation>
    </message>
    <message>
        <source>reamed or broached</source>
        <translation>铰孔或拉孔</translation>
    </message>
    <message>
        <source>Niu</source>
        <translation>Niu</translation>
    </message>
    <message>
        <source>cold worked</source>
        <translation>冷挤压</translation>
    </message>
    <message>
        <source>Niu; the safer end of 0.7 to 0.8</source>
        <translation>Niu；取 0.7 至 0.8 中偏安全的一端</translation>
    </message>
    <message>
        <source>open hole</source>
        <translation>空孔</translation>
    </message>
    <message>
        <source>bolt</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>steel lock bolt</source>
        <translation>钢制环槽钉</translation>
    </message>
    <message>
        <source>Zhang, Yao and Ye (2009)</source>
        <translation>Zhang、Yao 和 Ye（2009）</translation>
    </message>
    <message>
        <source>rivet</source>
        <translation>铆钉</translation>
    </message>
    <message>
        <source>Hi-Lok</source>
        <translation>高锁螺栓（Hi-Lok）</translation>
    </message>
    <message>
        <source>Taper-Lok</source>
        <translation>锥形螺栓（Taper-Lok）</translation>
    </message>
    <message>
        <source>single shear</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>Niu&apos;s chart</source>
        <translation>Niu 图线</translation>
    </message>
    <message>
        <source>double shear</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>304 steel</source>
        <translation>304 钢</translation>
    </message>
    <message>
        <source>Vibration SSF paper, 2.3.1, for 570 MPa</source>
        <translation>振动 SSF 论文，2.3.1，对应 570 MPa</translation>
    </message>
    <message>
        <source>S355 steel</source>
        <translation>S355 钢</translation>
    </message>
    <message>
        <source>Aluminum Association&apos;s typical values, not design allowables</source>
        <translation>美国铝业协会典型值，非设计许用值</translation>
    </message>
    <message>
        <source>Peterson, for aluminium; too generous for a sharp notch</source>
        <translation>Peterson，用于铝合金；对尖锐缺口偏于乐观</translation>
    </message>
    <message>
        <source>Tao et al. (2021), for 7050 in double shear</source>
        <translation>Tao 等（2021），用于双剪的 7050</translation>
    </message>
    <message>
        <source>MatWeb&apos;s typical values, annealed</source>
        <translation>MatWeb 典型值，退火状态</translation>
    </message>
    <message>
        <source>ASM data sheet&apos;s typical values, annealed</source>
        <translation>ASM 数据表典型值，退火状态</translation>
    </message>
    <message>
        <source>EN 1993-1-1, nominal values up to 40 mm</source>
        <translation>EN 1993-1-1，厚度 40 mm 以内的名义值</translation>
    </message>
    <message>
        <source>2024-T3 sheet, Forman</source>
        <translation>2024-T3 薄板，Forman</translation>
    </message>
    <message>
        <source>Schwarmann (1986), from Easigrow</source>
        <translation>Schwarmann（1986），引自 Easigrow</translation>
    </message>
    <message>
        <source>2024-T351 plate, Forman</source>
        <translation>2024-T351 厚板，Forman</translation>
    </message>
    <message>
        <source>7075-T6 sheet, Forman</source>
        <translation>7075-T6 薄板，Forman</translation>
    </message>
    <message>
        <source>7050-T7451 plate, Forman</source>
        <translation>7050-T7451 厚板，Forman</translation>
    </message>
    <message>
        <source>A transcription of the NASGRO tables</source>
        <translation>NASGRO 数据表的一份转录</translation>
    </message>
    <message>
        <source>2024-T351 stands in, from the Quick Fatigue Tool</source>
        <translation>以 2024-T351 代用，引自 Quick Fatigue Tool</translation>
    </message>
    <message>
        <source>2024-T351, from the Quick Fatigue Tool</source>
        <translation>2024-T351，引自 Quick Fatigue Tool</translation>
    </message>
    <message>
        <source>An MIT table, with the cyclic curve of a fit to the SAE FD&amp;E archive</source>
        <translation>MIT 的一份数据表，循环曲线取自对 SAE FD&amp;E 档案的拟合</translation>
    </message>
    <message>
        <source>7075-T6, SAE fit</source>
        <translation>7075-T6，SAE 拟合</translation>
    </message>
    <message>
        <source>A fit to the SAE FD&amp;E archive; up to 100 times too long on smooth bars</source>
        <translation>对 SAE FD&amp;E 档案的拟合；在光滑棒材上最多偏长 100 倍</translation>
    </message>
    <message>
        <source>Ti-6Al-4V, high strength</source>
        <translation>Ti-6Al-4V，高强度</translation>
    </message>
    <message>
        <source>A fit to the SAE FD&amp;E archive</source>
        <translation>对 SAE FD&amp;E 档案的拟合</translation>
    </message>
    <message>
        <source>4340 steel, high strength</source>
        <translation>4340 钢，高强度</translation>
    </message>
    <message>
        <source>The Quick Fatigue Tool</source>
        <translation>Quick Fatigue Tool 材料库</translation>
    </message>
    <message>
        <source>Man-Ten steel</source>
        <translation>Man-Ten 钢</translation>
    </message>
    <message>
        <source>eFatigue and Wu (2024)</source>
        <translation>eFatigue 和 Wu（2024）</translation>
    </message>
    <message>
        <source>RQC-100 steel</source>
        <translation>RQC-100 钢</translation>
    </message>
    <message>
        <source>2024-T3, open hole</source>
        <translation>2024-T3，开孔</translation>
    </message>
    <message>
        <source>NACA TN 3631, table II, second-hand.</source>
        <translation>NACA TN 3631 表 II，转引。</translation>
    </message>
    <message>
        <source>The alloy, the net section and the thickness are assumed, and 2024-T351 stands in for strain life. The library&apos;s curves probably come from the same laboratory&apos;s sheet, so this is an easy test.</source>
        <translation>合金、净截面和厚度为假定，应变寿命以 2024-T351 代用。库中曲线很可能来自同一实验室的板材，因此这是一个容易的检验。</translation>
    </message>
    <message>
        <source>2024-T4, notched bar</source>
        <translation>2024-T4，缺口棒</translation>
    </message>
    <message>
        <source>MacGregor (1952), read off Dowling&apos;s figure.</source>
        <translation>MacGregor（1952），读自 Dowling 的图。</translation>
    </message>
    <message>
        <source>Rotating bending, with a sharp notch. 2024-T3 sheet and 2024-T351 stand in.</source>
        <translation>旋转弯曲，尖锐缺口。以 2024-T3 薄板和 2024-T351 代用。</translation>
    </message>
    <message>
        <source>7050, sharp notch</source>
        <translation>7050，尖锐缺口</translation>
    </message>
    <message>
        <source>MMPDS figure 3.7.4.2.8(f), second-hand.</source>
        <translation>MMPDS 图 3.7.4.2.8(f)，转引。</translation>
    </message>
    <message>
        <source>Indicative: these are four points of a curve that was fitted to 79 tests, and no specimens. The library&apos;s 7050 curve is taken to be smooth.</source>
        <translation>仅供参考：这是由 79 个试验拟合的曲线上的四个点，并非试件。库中的 7050 曲线按光滑试件对待。</translation>
    </message>
    <message>
        <source>7075-T6 stands in</source>
        <translation>以 7075-T6 代用</translation>
    </message>
    <message>
        <source>7075-T6, smooth, R = −1</source>
        <translation>7075-T6，光滑，R = −1</translation>
    </message>
    <message>
        <source>Collected by Lian et al., doi 10.1016/j.ijfatigue.2021.106716.</source>
        <translation>由 Lian 等收集，doi 10.1016/j.ijfatigue.2021.106716。</translation>
    </message>
    <message>
        <source>Their stress is taken as an amplitude. These are bars, and the S-N curves are for sheet.</source>
        <translation>其应力按幅值对待。试件为棒材，而 S-N 曲线对应薄板。</translation>
    </message>
    <message>
        <source>SAE fit</source>
        <translation>SAE 拟合</translation>
    </message>
    <message>
        <source>7075-T6, smooth, R = 0</source>
        <translation>7075-T6，光滑，R = 0</translation>
    </message>
    <message>
        <source>2024-T351, smooth</source>
        <translation>2024-T351，光滑</translation>
    </message>
    <message>
        <source>7050, double shear, type 01</source>
        <translation>7050，双剪，01 类</translation>
    </message>
    <message>
        <source>Tao et al. (2021).</source>
        <translation>Tao 等（2021）。</translation>
    </message>
    <message>
        <source>The Kt and the rating are the paper&apos;s, and the hole&apos;s radius is assumed. The bolts have clearance, so β = 1; that rule was drawn from these tests. DFR is set against their 95/95 lives.</source>
        <translation>Kt 和额定值取自论文，孔半径为假定。螺栓有间隙，故 β = 1；该规则正是从这些试验得出的。DFR 与其 95/95 寿命对比。</translation>
    </message>
    <message>
        <source>7050, double shear, 02 and 03</source>
        <translation>7050，双剪，02 和 03 类</translation>
    </message>
    <message>
        <source>As for type 01, but each life is the characteristic life of five specimens.</source>
        <translation>同 01 类，但每个寿命是五个试件的特征寿命。</translation>
    </message>
    <message>
        <source>304 fitting, random vibration</source>
        <translation>304 接头，随机振动</translation>
    </message>
    <message>
        <source>The vibration SSF paper.</source>
        <translation>振动 SSF 论文。</translation>
    </message>
    <message>
        <source>In minutes, with the paper&apos;s Kf. The model&apos;s plan and the spectra&apos;s shapes are assumed, and are tuned to the paper&apos;s frequencies and stresses.</source>
        <translation>以分钟计，采用论文的 Kf。模型的平面尺寸和谱形为假定，并按论文的频率和应力调整过。</translation>
    </message>
    <message>
        <source>2024-T3, riveted lap</source>
        <translation>2024-T3，铆接搭接</translation>
    </message>
    <message>
        <source>The PHM Society&apos;s 2019 challenge, specimen T7.</source>
        <translation>PHM 学会 2019 年挑战赛，试件 T7。</translation>
    </message>
    <message>
        <source>Indicative: every dimension is unconfirmed, and the record ends with a growing crack, before failure.</source>
        <translation>仅供参考：所有尺寸均未经证实，且记录止于裂纹扩展之中，尚未破坏。</translation>
    </message>
    <message>
        <source>Steel keyhole, constant load</source>
        <translation>钢锁孔试件，等幅载荷</translation>
    </message>
    <message>
        <source>The SAE programme (Tucker and Bussa, 1975), from fde.uwaterloo.ca.</source>
        <translation>SAE 试验计划（Tucker 和 Bussa，1975），引自 fde.uwaterloo.ca。</translation>
    </message>
    <message>
        <source>Man-Ten, with Kt = 3. The lives run to fracture, so a first crack should fall short. The smooth curve is the elastic line of its strain-life constants. Lives under the chart&apos;s foot are in the tables.</source>
        <translation>Man-Ten 钢，Kt = 3。寿命计至断裂，因此萌生寿命应当偏短。光滑曲线取其应变寿命常数的弹性线。低于图表下缘的寿命见表格。</translation>
    </message>
    <message>
        <source>Steel keyhole, transmission</source>
        <translation>钢锁孔试件，传动历程</translation>
    </message>
    <message>
        <source>In blocks, to fracture. The history does not ship: link your own copy of it to predict these.</source>
        <translation>以块数计，至断裂。程序不附带该历程：链接自己的副本即可预测。</translation>
    </message>
    <message>
        <source>2024-T3, centre crack</source>
        <translation>2024-T3，中心裂纹</translation>
    </message>
    <message>
        <source>Virkler, Hillberry and Goel, second-hand.</source>
        <translation>Virkler、Hillberry 和 Goel，转引。</translation>
    </message>
    <message>
        <source>The medians of 68 panels at eight crack lengths, so the points are not independent. The panel&apos;s width and thickness are unconfirmed.</source>
        <translation>68 块板在八个裂纹长度处的中值，各点并不独立。板的宽度和厚度未经证实。</translation>
    </message>
    <message>
        <source>Forman</source>
        <translation>Forman</translation>
    </message>
    <message>
        <source>Lap joint on a shaker</source>
        <translation>振动台上的搭接件</translation>
    </message>
</context>
<context>
    <name>load_path</name>
    <message>
        <source>Fx</source>
        <translation>Fx</translation>
    </message>
    <message>
        <source>Fy</source>
        <translation>Fy</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Boundary nodes</source>
        <translation>边界节点</translation>
    </message>
    <message>
        <source>In order round the boundary, measured from the hole&apos;s centre, with the forces on the region. The pin load is what balances them.</source>
        <translation>沿边界依次排列，坐标从孔心量起，并给出作用在区域上的力。与这些力相平衡的即为钉传载荷。</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Of the hole.</source>
        <translation>孔的尺寸。</translation>
    </message>
    <message>
        <source>Thickness t</source>
        <translation>厚度 t</translation>
    </message>
    <message>
        <source>Of the plate.</source>
        <translation>板的尺寸。</translation>
    </message>
    <message>
        <source>Known pin load</source>
        <translation>已知钉传载荷</translation>
    </message>
    <message>
        <source>From the fastener element, to check the balance of forces. It may be blank.</source>
        <translation>取自紧固件单元，用于校核力的平衡。可留空。</translation>
    </message>
    <message>
        <source>Bending stress</source>
        <translation>弯曲应力</translation>
    </message>
    <message>
        <source>The secondary bending stress at the net section&apos;s surface.</source>
        <translation>净截面表面的次弯曲应力。</translation>
    </message>
    <message>
        <source>Bypass from</source>
        <translation>旁路载荷求法</translation>
    </message>
    <message>
        <source>The mean stress</source>
        <translation>平均应力</translation>
    </message>
    <message>
        <source>The paper&apos;s sums</source>
        <translation>论文的求和法</translation>
    </message>
    <message>
        <source>They agree on a rectangle. The sums depend on the mesh, and can be far too low.</source>
        <translation>对矩形区域两者一致。求和法依赖于网格，结果可能严重偏低。</translation>
    </message>
    <message>
        <source>In place of the cut through the hole&apos;s centre. A region that does not surround the hole needs both.</source>
        <translation>代替过孔心的截面。区域未包围孔时，两项都需要给出。</translation>
    </message>
    <message>
        <source>Width W</source>
        <translation>宽度 W</translation>
    </message>
    <message>
        <source>Length L</source>
        <translation>长度 L</translation>
    </message>
    <message>
        <source>Imbalance allowed</source>
        <translation>允许不平衡量</translation>
    </message>
    <message>
        <source>The share of the moments that may be left over before the free body is refused.</source>
        <translation>允许残余的力矩比例，超过则不接受该分离体。</translation>
    </message>
    <message>
        <source>Bending Kt</source>
        <translation>弯曲 Kt</translation>
    </message>
    <message>
        <source>On the net section. Blank takes Pilkey&apos;s fit.</source>
        <translation>基于净截面。留空则取 Pilkey 拟合式。</translation>
    </message>
    <message>
        <source>Hole and fastener</source>
        <translation>孔与紧固件</translation>
    </message>
    <message>
        <source>The free body is out of balance by %1 %: %2. Look for a missing node or a wrong sign.</source>
        <translation>分离体的不平衡量为 %1 %：%2。请检查是否遗漏节点或符号有误。</translation>
    </message>
    <message>
        <source>The free body is out of balance by %1 %: %2.</source>
        <translation>分离体的不平衡量为 %1 %：%2。</translation>
    </message>
    <message>
        <source>a moment of %1 is left about the hole</source>
        <translation>对孔残余 %1 的力矩</translation>
    </message>
    <message>
        <source>the nodes give a pin load of %1, not %2</source>
        <translation>由节点力得到的钉传载荷为 %1，而不是 %2</translation>
    </message>
    <message>
        <source>The hole (%1 diameter) reaches past the region&apos;s boundary.</source>
        <translation>孔（直径 %1）超出了区域边界。</translation>
    </message>
    <message>
        <source>The boundary comes within %1 diameters of the hole&apos;s centre. The method was checked from 2.</source>
        <translation>边界距孔心最近只有 %1 倍直径。该方法仅在 2 倍及以上时经过验证。</translation>
    </message>
    <message>
        <source>The region does not surround the hole, so the typed W and L stand for its cuts.</source>
        <translation>区域未包围孔，故以输入的 W 和 L 代替其截面。</translation>
    </message>
    <message>
        <source>The region does not surround the hole, so it is not rated. Type W and L from the pitch to rate it.</source>
        <translation>区域未包围孔，故不予评定。请按间距输入 W 和 L 后再评定。</translation>
    </message>
    <message>
        <source>Fx′</source>
        <translation>Fx′</translation>
    </message>
    <message>
        <source>Fy′</source>
        <translation>Fy′</translation>
    </message>
    <message>
        <source>Bypass and transverse loads</source>
        <translation>旁路载荷与横向载荷</translation>
    </message>
    <message>
        <source>Cut across the pin load</source>
        <translation>垂直于钉传载荷的截面</translation>
    </message>
    <message>
        <source>Cut along it</source>
        <translation>平行于钉传载荷的截面</translation>
    </message>
    <message>
        <source>Bypass load</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>a node on the cut counts half</source>
        <translation>截面上的节点按一半计</translation>
    </message>
    <message>
        <source>Transverse load</source>
        <translation>横向载荷</translation>
    </message>
    <message>
        <source>Equivalent SSF</source>
        <translation>等效 SSF</translation>
    </message>
    <message>
        <source>The reference stress or the peak is not tensile, so the hole has no SSF.</source>
        <translation>参考应力或峰值应力不是拉应力，故该孔没有 SSF。</translation>
    </message>
    <message>
        <source>Transverse stress</source>
        <translation>横向应力</translation>
    </message>
    <message>
        <source>Mean shear stress, left out</source>
        <translation>平均剪应力（未计入）</translation>
    </message>
    <message>
        <source>Cut W</source>
        <translation>截面 W</translation>
    </message>
    <message>
        <source>Cut L</source>
        <translation>截面 L</translation>
    </message>
    <message>
        <source>Ktg</source>
        <translation>Ktg</translation>
    </message>
    <message>
        <source>Ktb</source>
        <translation>Ktb</translation>
    </message>
    <message>
        <source>Peak stress</source>
        <translation>峰值应力</translation>
    </message>
    <message>
        <source>The parts of the peak</source>
        <translation>峰值应力的组成</translation>
    </message>
    <message>
        <source>Free body</source>
        <translation>分离体</translation>
    </message>
    <message>
        <source>As given, forces in %1</source>
        <translation>原始方向，力的单位为 %1</translation>
    </message>
    <message>
        <source>Turned to the pin load</source>
        <translation>转至钉传载荷方向</translation>
    </message>
    <message>
        <source>In the turned frame</source>
        <translation>在旋转后的坐标系中</translation>
    </message>
    <message>
        <source>Free body: %1</source>
        <translation>分离体：%1</translation>
    </message>
    <message>
        <source>The axes are turned so that x′ follows the pin load.</source>
        <translation>旋转坐标轴，使 x′ 沿钉传载荷方向。</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>Its direction</source>
        <translation>其方向</translation>
    </message>
    <message>
        <source>Direction of the largest principal stress</source>
        <translation>最大主应力方向</translation>
    </message>
    <message>
        <source>Moment left over</source>
        <translation>残余力矩</translation>
    </message>
    <message>
        <source>Imbalance</source>
        <translation>不平衡量</translation>
    </message>
    <message>
        <source>Direction of the pin load</source>
        <translation>钉传载荷方向</translation>
    </message>
    <message>
        <source>Free-body SSF</source>
        <translation>分离体 SSF</translation>
    </message>
    <message>
        <source>The equivalent SSF from the nodal forces round a hole in a coarse model.</source>
        <translation>由粗网格模型中孔周围的节点力求等效 SSF。</translation>
    </message>
    <message>
        <source>Area of the region</source>
        <translation>区域面积</translation>
    </message>
    <message>
        <source>Its share behind the pin</source>
        <translation>钉后部分的面积占比</translation>
    </message>
    <message>
        <source>First moment along x′</source>
        <translation>沿 x′ 的一阶矩</translation>
    </message>
    <message>
        <source>First moment along y′</source>
        <translation>沿 y′ 的一阶矩</translation>
    </message>
    <message>
        <source>from the region&apos;s mean stress</source>
        <translation>由区域的平均应力求得</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>排</translation>
    </message>
    <message>
        <source>Counted from 1, at the end where plate a is loaded.</source>
        <translation>从板 a 的加载端起，由 1 开始计数。</translation>
    </message>
    <message>
        <source>t of a</source>
        <translation>板 a 厚度</translation>
    </message>
    <message>
        <source>t of b</source>
        <translation>板 b 厚度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Pitch to next</source>
        <translation>至下一排的排距</translation>
    </message>
    <message>
        <source>Measured flexibility</source>
        <translation>实测柔度</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Splice</source>
        <translation>拼接</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>加强板</translation>
    </message>
    <message>
        <source>In a splice all the load passes from a into b. Under a doubler b, the skin a runs on.</source>
        <translation>拼接时全部载荷由 a 传入 b。有加强板 b 时，蒙皮 a 保持连续。</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>剪切形式</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>In double shear a is the middle plate, and b one of two equal straps.</source>
        <translation>双剪时 a 为中板，b 为两块相同侧板之一。</translation>
    </message>
    <message>
        <source>Number of rows</source>
        <translation>排数</translation>
    </message>
    <message>
        <source>For a doubler, the rows from one end to its middle.</source>
        <translation>对加强板，取从一端到其中点的排数。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>The tension in plate a, on a strip with one fastener in each row.</source>
        <translation>板 a 的拉力，按每排一个紧固件的板条计。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>排距</translation>
    </message>
    <message>
        <source>Between rows, along the load.</source>
        <translation>沿载荷方向的排距。</translation>
    </message>
    <message>
        <source>Of the strip: the spacing of the fasteners within a row.</source>
        <translation>板条宽度，即同一排内紧固件的间距。</translation>
    </message>
    <message>
        <source>Last row to middle</source>
        <translation>末排至中点</translation>
    </message>
    <message>
        <source>The doubler is symmetric about its middle. Blank is half the pitch.</source>
        <translation>加强板关于中点对称。留空则取排距的一半。</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Thickness of a</source>
        <translation>板 a 厚度</translation>
    </message>
    <message>
        <source>The plate that brings the load in.</source>
        <translation>引入载荷的板。</translation>
    </message>
    <message>
        <source>Thickness of b</source>
        <translation>板 b 厚度</translation>
    </message>
    <message>
        <source>The other plate, or one strap.</source>
        <translation>另一块板，或一块侧板。</translation>
    </message>
    <message>
        <source>Modulus of a</source>
        <translation>板 a 弹性模量</translation>
    </message>
    <message>
        <source>Young&apos;s modulus. Swift&apos;s formulas use this one alone.</source>
        <translation>弹性模量。Swift 公式只使用这一个模量。</translation>
    </message>
    <message>
        <source>Modulus of b</source>
        <translation>板 b 弹性模量</translation>
    </message>
    <message>
        <source>Young&apos;s modulus.</source>
        <translation>弹性模量。</translation>
    </message>
    <message>
        <source>Fasteners</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the fasteners.</source>
        <translation>紧固件的值。</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>Flexibility</source>
        <translation>柔度</translation>
    </message>
    <message>
        <source>The formulas are empirical and differ widely; the Formulas tab compares them.</source>
        <translation>各公式均为经验公式，差别很大；“公式”页给出了对比。</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>实测值</translation>
    </message>
    <message>
        <source>Slip for each newton on the whole fastener.</source>
        <translation>整个紧固件每受 1 N 载荷产生的滑移。</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Of the fasteners. All formulas but Swift&apos;s need it.</source>
        <translation>紧固件的值。除 Swift 公式外，其他公式都需要。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>Gives Tate and Rosenfeld&apos;s shear modulus. 0.3 is assumed.</source>
        <translation>用于求 Tate-Rosenfeld 公式的剪切模量。假定为 0.3。</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间隙</translation>
    </message>
    <message>
        <source>Gaps, row by row</source>
        <translation>各排间隙</translation>
    </message>
    <message>
        <source>The slip before each row bears. Rows that are not listed have none.</source>
        <translation>各排开始承载前的滑移量。未列出的排没有间隙。</translation>
    </message>
    <message>
        <source>Rows that differ</source>
        <translation>参数不同的排</translation>
    </message>
    <message>
        <source>A blank cell takes the joint&apos;s value. A plate steps midway between rows.</source>
        <translation>空白单元格取连接件的值。板厚在两排的正中间变化。</translation>
    </message>
    <message>
        <source>There are more gaps than the joint&apos;s %1 rows.</source>
        <translation>间隙的个数多于连接件的排数（%1 排）。</translation>
    </message>
    <message>
        <source>Row %1 %2.</source>
        <translation>第 %1 排%2。</translation>
    </message>
    <message>
        <source>is not in the joint</source>
        <translation>不在连接件中</translation>
    </message>
    <message>
        <source>is listed twice</source>
        <translation>重复列出</translation>
    </message>
    <message>
        <source>In row %1 the diameter (%2) must be less than the width (%3).</source>
        <translation>第 %1 排的直径（%2）必须小于宽度（%3）。</translation>
    </message>
    <message>
        <source>The holes of rows %1 and %2 overlap: the pitch is %3.</source>
        <translation>第 %1 排与第 %2 排的孔重叠：排距为 %3。</translation>
    </message>
    <message>
        <source>Load on the joint</source>
        <translation>连接件载荷</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>第 %1 排</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Bypass in a</source>
        <translation>a 的旁路载荷</translation>
    </message>
    <message>
        <source>Bypass in one b</source>
        <translation>单块 b 的旁路载荷</translation>
    </message>
    <message>
        <source>Slip</source>
        <translation>滑移</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Flexibility, row 1</source>
        <translation>第 1 排柔度</translation>
    </message>
    <message>
        <source>Row 1</source>
        <translation>第 1 排</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Does not apply: %1</source>
        <translation>不适用：%1</translation>
    </message>
    <message>
        <source>Formulas</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>Pin loads by formula</source>
        <translation>各公式的钉传载荷</translation>
    </message>
    <message>
        <source>The formulas compared</source>
        <translation>各公式对比</translation>
    </message>
    <message>
        <source>The gap of row %1 is still open: it carries nothing.</source>
        <translation>第 %1 排的间隙尚未闭合：该排不传载。</translation>
    </message>
    <message>
        <source>Row %1 passes load back, from b into a.</source>
        <translation>第 %1 排反向传载，由 b 传入 a。</translation>
    </message>
    <message>
        <source>Swift&apos;s formula is for sheets of one material. It is given the modulus of a.</source>
        <translation>Swift 公式适用于同种材料的板。此处采用板 a 的模量。</translation>
    </message>
    <message>
        <source>Largest pin load</source>
        <translation>最大钉传载荷</translation>
    </message>
    <message>
        <source>In row</source>
        <translation>所在排</translation>
    </message>
    <message>
        <source>Share of the load</source>
        <translation>载荷占比</translation>
    </message>
    <message>
        <source>Row 1&apos;s share, R₁/P</source>
        <translation>第 1 排占比 R₁/P</translation>
    </message>
    <message>
        <source>Load passed into b</source>
        <translation>传入 b 的载荷</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>The joint to scale, with its loads in %1</source>
        <translation>连接件比例图，载荷单位为 %1</translation>
    </message>
    <message>
        <source>Pin load by row</source>
        <translation>各排钉传载荷</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Load transfer: %1</source>
        <translation>载荷传递：%1</translation>
    </message>
    <message>
        <source>Plates and fasteners are springs. Friction and secondary bending are left out.</source>
        <translation>板和紧固件均简化为弹簧。未计摩擦和次弯曲。</translation>
    </message>
    <message>
        <source>Load transfer</source>
        <translation>载荷传递</translation>
    </message>
    <message>
        <source>Each row&apos;s pin and bypass load in a lap, butt or doubler joint.</source>
        <translation>搭接、对接或加强板连接中各排的钉传载荷和旁路载荷。</translation>
    </message>
    <message>
        <source>Modulus of the fastener</source>
        <translation>紧固件弹性模量</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio of the fastener</source>
        <translation>紧固件泊松比</translation>
    </message>
    <message>
        <source>Shear planes</source>
        <translation>剪切面数</translation>
    </message>
    <message>
        <source>Flexibility of row 1</source>
        <translation>第 1 排的柔度</translation>
    </message>
    <message>
        <source>Fb</source>
        <translation>Fb</translation>
    </message>
    <message>
        <source>Centre line</source>
        <translation>对称线</translation>
    </message>
    <message>
        <source>Bypass in each b</source>
        <translation>每块 b 的旁路载荷</translation>
    </message>
    <message>
        <source>Bypass in b</source>
        <translation>b 的旁路载荷</translation>
    </message>
    <message>
        <source>Compatibility, row by row</source>
        <translation>逐排变形协调</translation>
    </message>
    <message>
        <source>To check: each row&apos;s slip, less the Δ of its bay, is the next row&apos;s slip.</source>
        <translation>校核方法：每排的滑移减去其板段的 Δ，等于下一排的滑移。</translation>
    </message>
    <message>
        <source>Flexibility of a plate&apos;s bay</source>
        <translation>板段柔度</translation>
    </message>
    <message>
        <source>halved for the two straps</source>
        <translation>因有两块侧板而减半</translation>
    </message>
    <message>
        <source>Slip of a row that bears</source>
        <translation>承载排的滑移</translation>
    </message>
    <message>
        <source>C·R + gap</source>
        <translation>C·R + 间隙</translation>
    </message>
    <message>
        <source>Load in b after the row</source>
        <translation>该排之后 b 中的载荷</translation>
    </message>
    <message>
        <source>How much more a stretches than b</source>
        <translation>a 比 b 多出的伸长量</translation>
    </message>
    <message>
        <source>the last bay ends at the middle, where nothing slips</source>
        <translation>最后一个板段止于中点，该处无滑移</translation>
    </message>
    <message>
        <source>Bending factor k</source>
        <translation>弯曲系数 k</translation>
    </message>
    <message>
        <source>Gross stress</source>
        <translation>毛截面应力</translation>
    </message>
    <message>
        <source>Bending in a</source>
        <translation>a 的弯曲应力</translation>
    </message>
    <message>
        <source>Bending in b</source>
        <translation>b 的弯曲应力</translation>
    </message>
    <message>
        <source>Tension in a</source>
        <translation>a 的拉应力</translation>
    </message>
    <message>
        <source>Secondary bending</source>
        <translation>次弯曲</translation>
    </message>
    <message>
        <source>The plates are beams in tension, which bend as one section between the outer rows.</source>
        <translation>各板视为受拉的梁，在最外两排之间作为一个整体截面弯曲。</translation>
    </message>
    <message>
        <source>Free length</source>
        <translation>自由长度</translation>
    </message>
    <message>
        <source>Between the outer rows</source>
        <translation>最外两排的间距</translation>
    </message>
    <message>
        <source>In each beam</source>
        <translation>每段梁内</translation>
    </message>
    <message>
        <source>A·cosh(α·x) + B·sinh(α·x)</source>
        <translation>A·cosh(α·x) + B·sinh(α·x)</translation>
    </message>
    <message>
        <source>Schijve&apos;s neutral-line model</source>
        <translation>Schijve 中性线模型</translation>
    </message>
    <message>
        <source>Its decay rate</source>
        <translation>衰减率</translation>
    </message>
    <message>
        <source>At an outer row</source>
        <translation>在最外排处</translation>
    </message>
    <message>
        <source>z is the height of the neutral line</source>
        <translation>z 为中性线的高度</translation>
    </message>
    <message>
        <source>Moment in %1, at its outer row</source>
        <translation>%1 在其最外排处的弯矩</translation>
    </message>
    <message>
        <source>Bending factor of %1</source>
        <translation>%1 的弯曲系数</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>端部</translation>
    </message>
    <message>
        <source>Clamped</source>
        <translation>固支</translation>
    </message>
    <message>
        <source>Hinged</source>
        <translation>铰支</translation>
    </message>
    <message>
        <source>How the plates are held. It matters little once they are long.</source>
        <translation>板的支承方式。板较长时影响很小。</translation>
    </message>
    <message>
        <source>a, row %1</source>
        <translation>a，第 %1 排</translation>
    </message>
    <message>
        <source>b, row %1</source>
        <translation>b，第 %1 排</translation>
    </message>
    <message>
        <source>Along the joint.</source>
        <translation>沿连接件长度方向。</translation>
    </message>
    <message>
        <source>From each plate&apos;s outer row to its grip.</source>
        <translation>从各板的最外排到其夹持端。</translation>
    </message>
    <message>
        <source>Of plate b.</source>
        <translation>板 b 的值。</translation>
    </message>
    <message>
        <source>k, plate a</source>
        <translation>k，板 a</translation>
    </message>
    <message>
        <source>k, plate b</source>
        <translation>k，板 b</translation>
    </message>
    <message>
        <source>The stresses are on the gross section. The SSF takes them on the net section: multiply by W/(W − d).</source>
        <translation>应力取毛截面。SSF 采用净截面：请乘以 W/(W − d)。</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>The bending that a single lap&apos;s offset causes, by the neutral-line model.</source>
        <translation>用中性线模型求单搭接偏心引起的弯曲。</translation>
    </message>
    <message>
        <source>Bending factor against load</source>
        <translation>弯曲系数随载荷的变化</translation>
    </message>
    <message>
        <source>Bending and tension against load</source>
        <translation>弯曲和拉伸应力随载荷的变化</translation>
    </message>
    <message>
        <source>Pin loads as the load rises</source>
        <translation>钉载随载荷的变化</translation>
    </message>
    <message>
        <source>Loads by row</source>
        <translation>各排载荷</translation>
    </message>
</context>
<context>
    <name>materials</name>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>How far the values above are confirmed.</source>
        <translation>以上数值的证实程度。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Where the values above come from.</source>
        <translation>以上数值的出处。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Copies all its properties, with their sources.</source>
        <translation>复制其全部性能及出处。</translation>
    </message>
    <message>
        <source>Modulus E</source>
        <translation>弹性模量 E</translation>
    </message>
    <message>
        <source>Young&apos;s modulus.</source>
        <translation>弹性模量。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>About 0.33 for aluminium and 0.3 for steel.</source>
        <translation>铝合金约为 0.33，钢约为 0.3。</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>For the modes, and for the mass.</source>
        <translation>用于模态和质量。</translation>
    </message>
    <message>
        <source>Ultimate strength</source>
        <translation>抗拉强度</translation>
    </message>
    <message>
        <source>A net stress over it gets a warning, and a curve can be estimated from it. It may be blank.</source>
        <translation>净截面应力超过它时给出警告，也可据此估算曲线。可留空。</translation>
    </message>
    <message>
        <source>Yield strength</source>
        <translation>屈服强度</translation>
    </message>
    <message>
        <source>A local stress over it gets a warning. It may be blank.</source>
        <translation>局部应力超过它时给出警告。可留空。</translation>
    </message>
    <message>
        <source>Notch sensitivity</source>
        <translation>缺口敏感度</translation>
    </message>
    <message>
        <source>Notch constant a</source>
        <translation>缺口常数 a</translation>
    </message>
    <message>
        <source>Peterson&apos;s. Blank takes no credit: Kf = SSF.</source>
        <translation>Peterson 常数。留空则不计增益：Kf = SSF。</translation>
    </message>
    <message>
        <source>DFR constants</source>
        <translation>DFR 常数</translation>
    </message>
    <message>
        <source>Base at ψ = 1</source>
        <translation>ψ = 1 时的基准值</translation>
    </message>
    <message>
        <source>Without it there is no life by DFR.</source>
        <translation>缺少它就没有 DFR 法寿命。</translation>
    </message>
    <message>
        <source>Weibull shape α</source>
        <translation>威布尔形状参数 α</translation>
    </message>
    <message>
        <source>The scatter of lives.</source>
        <translation>寿命的分散性。</translation>
    </message>
    <message>
        <source>The mean stress that allows no amplitude.</source>
        <translation>许用应力幅为零时的平均应力。</translation>
    </message>
    <message>
        <source>The ratio of amplitudes over a decade of life.</source>
        <translation>寿命相差十倍时的应力幅之比。</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Amplitude at 10⁶</source>
        <translation>10⁶ 次时的幅值</translation>
    </message>
    <message>
        <source>The yield strength is over the ultimate strength.</source>
        <translation>屈服强度大于抗拉强度。</translation>
    </message>
    <message>
        <source>The data sheet</source>
        <translation>材料性能数据</translation>
    </message>
    <message>
        <source>The material</source>
        <translation>该材料</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>性能</translation>
    </message>
    <message>
        <source>Each with its source</source>
        <translation>各项及其出处</translation>
    </message>
    <message>
        <source>Notch constant</source>
        <translation>缺口常数</translation>
    </message>
    <message>
        <source>not known, so no credit is taken</source>
        <translation>未知，故不计增益</translation>
    </message>
    <message>
        <source>The notch constant of “%1”</source>
        <translation>“%1”的缺口常数</translation>
    </message>
    <message>
        <source>“%1” lacks a DFR constant: α, σm0 or S.</source>
        <translation>“%1”缺少 DFR 常数：α、σm0 或 S。</translation>
    </message>
    <message>
        <source>Weibull shape</source>
        <translation>威布尔形状参数</translation>
    </message>
    <message>
        <source>Mean stress that allows no amplitude</source>
        <translation>许用幅值为零时的平均应力</translation>
    </message>
    <message>
        <source>Ratio of amplitudes over a decade of life</source>
        <translation>寿命相差十倍时的幅值比</translation>
    </message>
    <message>
        <source>The set of DFR constants of “%1”</source>
        <translation>“%1”的 DFR 常数组</translation>
    </message>
    <message>
        <source>“%1” has no base rating. Enter your handbook&apos;s in the material.</source>
        <translation>“%1”没有基准额定值。请在材料中输入您手册的值。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>直接输入</translation>
    </message>
    <message>
        <source>From a material</source>
        <translation>来自材料</translation>
    </message>
    <message>
        <source>A material sets them all, with their sources.</source>
        <translation>材料给出全部性能及其出处。</translation>
    </message>
    <message>
        <source>A design curve needs more failures than the fit has constants.</source>
        <translation>设计曲线要求破坏试件数多于拟合常数的个数。</translation>
    </message>
    <message>
        <source>An estimated curve needs the ultimate strength.</source>
        <translation>估算曲线需要抗拉强度。</translation>
    </message>
    <message>
        <source>The stresses reach %1 and the lives %2 cycles. The columns may be swapped, or in other units: the order is stress, then cycles.</source>
        <translation>应力达到 %1，而寿命只到 %2 次循环。两列可能颠倒了，或单位不同：顺序应为先应力、后循环次数。</translation>
    </message>
    <message>
        <source>Fitted k</source>
        <translation>拟合的 k</translation>
    </message>
    <message>
        <source>Fitted C</source>
        <translation>拟合的 C</translation>
    </message>
    <message>
        <source>Fitted limit</source>
        <translation>拟合的疲劳极限</translation>
    </message>
    <message>
        <source>R² of the fit</source>
        <translation>拟合的 R²</translation>
    </message>
    <message>
        <source>Standard deviation of lg N</source>
        <translation>lg N 的标准差</translation>
    </message>
    <message>
        <source>The data&apos;s longest life must exceed its shortest.</source>
        <translation>数据的最长寿命必须大于最短寿命。</translation>
    </message>
    <message>
        <source>Bäumel and Seeger&apos;s uniform material law</source>
        <translation>Bäumel-Seeger 统一材料定律</translation>
    </message>
    <message>
        <source>Amplitude at 10⁴</source>
        <translation>10⁴ 次时的幅值</translation>
    </message>
    <message>
        <source>Fatigue limit</source>
        <translation>疲劳极限</translation>
    </message>
    <message>
        <source>Run-outs are left out of the fit.</source>
        <translation>越出点不参与拟合。</translation>
    </message>
    <message>
        <source>The S-N curve is estimated from the strength, so nothing passes on it. On the library&apos;s sheet alloys such an estimate is up to 46 % too strong at 10⁶ cycles.</source>
        <translation>S-N 曲线由强度估算，因此不据此判定为通过。对库中的板材合金，这种估算在 10⁶ 次循环处最多偏高 46 %。</translation>
    </message>
    <message>
        <source>The S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>S-N curve: %1</source>
        <translation>S-N 曲线：%1</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>S-N curve, fully reversed</source>
        <translation>S-N 曲线（对称循环）</translation>
    </message>
    <message>
        <source>The curve&apos;s Kt of %1 is over the SSF of %2, so the life may be too long. Take a milder curve, or a family.</source>
        <translation>曲线的 Kt（%1）大于 SSF（%2），寿命可能偏长。请选用 Kt 较小的曲线或曲线族。</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>A material&apos;s fatigue curve: a law, a table, a handbook fit or a fit to tests.</source>
        <translation>材料的疲劳曲线：公式、表格、手册拟合式或试验数据拟合。</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>cycles to failure</source>
        <translation>破坏循环数</translation>
    </message>
    <message>
        <source>lg N = A1 − A2·lg(Seq − A4), with Seq = Smax·(1 − R)^A3 in ksi.</source>
        <translation>lg N = A1 − A2·lg(Seq − A4)，其中 Seq = Smax·(1 − R)^A3，单位 ksi。</translation>
    </message>
    <message>
        <source>A4, in ksi</source>
        <translation>A4（ksi）</translation>
    </message>
    <message>
        <source>C, for S in MPa</source>
        <translation>C（S 以 MPa 计）</translation>
    </message>
    <message>
        <source>C in N·S^k = C, for S in MPa.</source>
        <translation>N·S^k = C 中的 C，S 的单位为 MPa。</translation>
    </message>
    <message>
        <source>Exponent k</source>
        <translation>指数 k</translation>
    </message>
    <message>
        <source>The inverse slope on log-log axes, as a positive number; often 3 to 10.</source>
        <translation>双对数坐标下斜率的倒数，取正值；通常为 3 至 10。</translation>
    </message>
    <message>
        <source>N = C·(S − limit)^−k. Stresses up to the limit do no damage.</source>
        <translation>N = C·(S − 疲劳极限)^−k。不超过疲劳极限的应力不产生损伤。</translation>
    </message>
    <message>
        <source>Stress at the knee</source>
        <translation>拐点应力</translation>
    </message>
    <message>
        <source>Where the two slopes meet.</source>
        <translation>两段斜线的交点。</translation>
    </message>
    <message>
        <source>Life at the knee</source>
        <translation>拐点寿命</translation>
    </message>
    <message>
        <source>Exponent below knee</source>
        <translation>拐点以下的指数</translation>
    </message>
    <message>
        <source>The exponent at stresses under the knee&apos;s. Haibach&apos;s rule is 2k − 1.</source>
        <translation>应力低于拐点时的指数。按 Haibach 法则为 2k − 1。</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截止值</translation>
    </message>
    <message>
        <source>Longer lives count as infinite. Leave it blank for none.</source>
        <translation>更长的寿命按无限寿命计。留空则不设。</translation>
    </message>
    <message>
        <source>Points of the curve</source>
        <translation>曲线的数据点</translation>
    </message>
    <message>
        <source>Joined by straight lines on log-log axes.</source>
        <translation>在双对数坐标下以直线相连。</translation>
    </message>
    <message>
        <source>Kt</source>
        <translation>Kt</translation>
    </message>
    <message>
        <source>Curves of the family</source>
        <translation>曲线族的各曲线</translation>
    </message>
    <message>
        <source>One handbook fit for each Kt, on the net section.</source>
        <translation>每个 Kt 对应一个手册拟合式，基于净截面。</translation>
    </message>
    <message>
        <source>Points of the family</source>
        <translation>曲线族的数据点</translation>
    </message>
    <message>
        <source>Rows with the same Kt make one curve.</source>
        <translation>Kt 相同的各行构成一条曲线。</translation>
    </message>
    <message>
        <source>Below the last point</source>
        <translation>末点以下</translation>
    </message>
    <message>
        <source>Extend the slope</source>
        <translation>按斜率延伸</translation>
    </message>
    <message>
        <source>No damage</source>
        <translation>无损伤</translation>
    </message>
    <message>
        <source>Extending the last slope is the safer choice under random loading.</source>
        <translation>在随机载荷下，按末段斜率延伸更安全。</translation>
    </message>
    <message>
        <source>Kt of the specimens</source>
        <translation>试样的 Kt</translation>
    </message>
    <message>
        <source>1 for smooth specimens. A notched curve has its notch in it, and needs no Kf.</source>
        <translation>光滑试样取 1。缺口试样曲线已包含缺口影响，无需再计 Kf。</translation>
    </message>
    <message>
        <source>Read at Kt</source>
        <translation>取值处的 Kt</translation>
    </message>
    <message>
        <source>The curve that is drawn and passed to a vibration life. 1 is the unnotched one.</source>
        <translation>用于绘图并传给振动寿命分析的曲线。1 为无缺口曲线。</translation>
    </message>
    <message>
        <source>The lives that the curve was fitted over. Damage from outside is warned of.</source>
        <translation>曲线拟合所覆盖的寿命范围。损伤来自该范围之外时会给出警告。</translation>
    </message>
    <message>
        <source>Data from</source>
        <translation>数据下限</translation>
    </message>
    <message>
        <source>Data up to</source>
        <translation>数据上限</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>未指明</translation>
    </message>
    <message>
        <source>Base metal</source>
        <translation>基体金属</translation>
    </message>
    <message>
        <source>A part whose modulus does not suit it gets a warning.</source>
        <translation>弹性模量与之不符的零件会得到警告。</translation>
    </message>
    <message>
        <source>Copies a published curve.</source>
        <translation>复制一条已发表的曲线。</translation>
    </message>
    <message>
        <source>The curve is estimated from it.</source>
        <translation>曲线据此估算。</translation>
    </message>
    <message>
        <source>A local stress over it gets a warning. It may be blank, and the library&apos;s values are unconfirmed.</source>
        <translation>局部应力超过它时给出警告。可以留空；库中的数值未经确认。</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>幂函数</translation>
    </message>
    <message>
        <source>Three-parameter</source>
        <translation>三参数</translation>
    </message>
    <message>
        <source>Two slopes</source>
        <translation>双斜率</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Handbook fit</source>
        <translation>手册拟合式</translation>
    </message>
    <message>
        <source>Kt family, fits</source>
        <translation>Kt 曲线族（拟合式）</translation>
    </message>
    <message>
        <source>Kt family, points</source>
        <translation>Kt 曲线族（数据点）</translation>
    </message>
    <message>
        <source>Fit to the tests</source>
        <translation>试验数据拟合</translation>
    </message>
    <message>
        <source>Estimate from strength</source>
        <translation>由强度估算</translation>
    </message>
    <message>
        <source>How the fully reversed (R = −1) curve is given.</source>
        <translation>对称循环（R = −1）曲线的给定方式。</translation>
    </message>
    <message>
        <source>Stresses are</source>
        <translation>应力类型</translation>
    </message>
    <message>
        <source>Amplitudes</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>变程</translation>
    </message>
    <message>
        <source>A range is twice the amplitude. It holds for the curve and for the test points.</source>
        <translation>变程为幅值的两倍。该设置对曲线和试验点均有效。</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Run-out</source>
        <translation>越出</translation>
    </message>
    <message>
        <source>The specimen had not failed.</source>
        <translation>试件未破坏。</translation>
    </message>
    <message>
        <source>Test points</source>
        <translation>试验点</translation>
    </message>
    <message>
        <source>Fully reversed tests. Run-outs are drawn, but left out of the fit.</source>
        <translation>对称循环试验。越出点会绘出，但不参与拟合。</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
    <message>
        <source>Least squares of lg N. To use the fit as the curve, set the form to “Fit to the tests”.</source>
        <translation>对 lg N 作最小二乘拟合。要将拟合结果用作曲线，请将形式设为“试验数据拟合”。</translation>
    </message>
    <message>
        <source>Design reliability</source>
        <translation>设计可靠度</translation>
    </message>
    <message>
        <source>The share of parts that outlast the design curve, with 95 % confidence.</source>
        <translation>寿命超过设计曲线的零件比例，置信度为 95 %。</translation>
    </message>
    <message>
        <source>Lives from design curve</source>
        <translation>寿命取自设计曲线</translation>
    </message>
    <message>
        <source>Otherwise every life is the median.</source>
        <translation>否则所有寿命均为中值。</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>Run-outs</source>
        <translation>越出点</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Exponent</source>
        <translation>指数</translation>
    </message>
    <message>
        <source>Life at an amplitude S</source>
        <translation>幅值 S 下的寿命</translation>
    </message>
    <message>
        <source>Exponent above knee</source>
        <translation>拐点以上的指数</translation>
    </message>
    <message>
        <source>Life above the knee</source>
        <translation>拐点以上的寿命</translation>
    </message>
    <message>
        <source>Life below the knee</source>
        <translation>拐点以下的寿命</translation>
    </message>
    <message>
        <source>No damage beyond</source>
        <translation>无损伤的寿命界限</translation>
    </message>
    <message>
        <source>Intercept</source>
        <translation>截距</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Stress-ratio exponent</source>
        <translation>应力比指数</translation>
    </message>
    <message>
        <source>Limit, in ksi</source>
        <translation>极限（ksi）</translation>
    </message>
    <message>
        <source>Equivalent stress, in ksi</source>
        <translation>等效应力（ksi）</translation>
    </message>
    <message>
        <source>R = −1 and Smax = S where there is no mean</source>
        <translation>无平均应力时 R = −1，Smax = S</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>lg N</source>
        <translation>lg N</translation>
    </message>
    <message>
        <source>Amplitude at Kt %1</source>
        <translation>Kt %1 时的幅值</translation>
    </message>
    <message>
        <source>Cycles to failure</source>
        <translation>破坏循环数</translation>
    </message>
    <message>
        <source>Stress range</source>
        <translation>应力变程</translation>
    </message>
    <message>
        <source>Stress amplitude</source>
        <translation>应力幅值</translation>
    </message>
    <message>
        <source>Kt %1</source>
        <translation>Kt %1</translation>
    </message>
    <message>
        <source>Read at Kt %1</source>
        <translation>按 Kt %1 取值</translation>
    </message>
    <message>
        <source>Scatter band, 5 to 95 %</source>
        <translation>分散带，5 至 95 %</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>Design, %1/95</source>
        <translation>设计曲线，%1/95</translation>
    </message>
    <message>
        <source>Design curve</source>
        <translation>设计曲线</translation>
    </message>
    <message>
        <source>The lives are read from it, and not from the median above.</source>
        <translation>寿命取自该曲线，而非上面的中值曲线。</translation>
    </message>
    <message>
        <source>It is drawn only: the lives are read from the median.</source>
        <translation>仅用于绘图：寿命取自中值曲线。</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Tolerance factor, at 95 % confidence</source>
        <translation>95 % 置信度下的容限系数</translation>
    </message>
    <message>
        <source>Owen&apos;s, for lognormal lives; exact at the middle of the tests</source>
        <translation>Owen 系数，用于对数正态寿命；在试验点中部是精确的</translation>
    </message>
    <message>
        <source>Curve for Kt %1, in ksi</source>
        <translation>Kt %1 的曲线（ksi）</translation>
    </message>
    <message>
        <source>Between the curves 1 and 2, at equal life and R</source>
        <translation>在曲线 1 与 2 之间，按相同寿命和 R 插值</translation>
    </message>
    <message>
        <source>Least squares of lg N over the failures</source>
        <translation>对破坏点的 lg N 作最小二乘拟合</translation>
    </message>
    <message>
        <source>Amplitude at a life N</source>
        <translation>寿命 N 对应的应力幅</translation>
    </message>
    <message>
        <source>Between the points 1 and 2</source>
        <translation>在点 1 与 2 之间</translation>
    </message>
    <message>
        <source>Kt %1 lies outside the S-N family (%2 to %3): the curve is extrapolated.</source>
        <translation>Kt %1 超出 S-N 曲线族的范围（%2 至 %3）：曲线为外推所得。</translation>
    </message>
    <message>
        <source>The S-N curve for Kt %1</source>
        <translation>Kt %1 的 S-N 曲线</translation>
    </message>
    <message>
        <source>The S-N curves for Kt %1 and %2 cross at about %3 cycles: there the fits contradict each other.</source>
        <translation>Kt %1 与 %2 的 S-N 曲线在约 %3 次循环处相交：两个拟合式在该处相互矛盾。</translation>
    </message>
    <message>
        <source>%1 % of the damage comes from lives %2 %3 cycles, outside the S-N curve&apos;s data.</source>
        <translation>%1 % 的损伤来自寿命%2 %3 次循环的部分，超出 S-N 曲线的数据范围。</translation>
    </message>
    <message>
        <source>The cycles have a tensile mean, but no mean-stress rule is chosen, which lengthens the life.</source>
        <translation>循环含拉伸平均应力，但未选择平均应力修正方法，寿命因此偏长。</translation>
    </message>
    <message>
        <source>%1 has a modulus of %2, but its S-N curve, in “%3”, is for %4. The life may be far too long.</source>
        <translation>%1的弹性模量为 %2，但其位于“%3”的 S-N 曲线适用于%4。寿命可能严重偏长。</translation>
    </message>
    <message>
        <source>The S-N curve is for Kt %1 and Kf is %2: the notch is counted twice.</source>
        <translation>S-N 曲线对应 Kt %1，而 Kf 为 %2：缺口影响被重复计入。</translation>
    </message>
    <message>
        <source>The curve allows %1 for 10⁴ cycles, which is over the ultimate strength of %2. It belongs to a stronger material, so nothing passes.</source>
        <translation>曲线在 10⁴ 次循环时允许 %1，超过抗拉强度 %2。它属于强度更高的材料，故不判为通过。</translation>
    </message>
    <message>
        <source>Scatter factor on life</source>
        <translation>寿命分散系数</translation>
    </message>
    <message>
        <source>Rate at ΔK = %1, R = 0</source>
        <translation>ΔK = %1、R = 0 时的速率</translation>
    </message>
    <message>
        <source>C, for mm/cycle and MPa√m</source>
        <translation>C，按 mm/循环和 MPa√m</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>扩展律</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>扩展速率</translation>
    </message>
    <message>
        <source>Exponent p</source>
        <translation>指数 p</translation>
    </message>
    <message>
        <source>Exponent q</source>
        <translation>指数 q</translation>
    </message>
    <message>
        <source>Threshold exponent Cth</source>
        <translation>门槛指数 Cth</translation>
    </message>
    <message>
        <source>Constraint α</source>
        <translation>约束因子 α</translation>
    </message>
    <message>
        <source>Intrinsic length a0</source>
        <translation>固有长度 a0</translation>
    </message>
    <message>
        <source>NASGRO, with Newman&apos;s opening function f</source>
        <translation>NASGRO，f 为 Newman 张开函数</translation>
    </message>
    <message>
        <source>The growth law</source>
        <translation>扩展律</translation>
    </message>
    <message>
        <source>“%1” has no crack growth constants. Enter them in the material.</source>
        <translation>“%1”没有裂纹扩展常数。请在材料中输入。</translation>
    </message>
    <message>
        <source>Growth law</source>
        <translation>扩展律</translation>
    </message>
    <message>
        <source>Threshold ΔKth</source>
        <translation>门槛值 ΔKth</translation>
    </message>
    <message>
        <source>Toughness Kc</source>
        <translation>断裂韧度 Kc</translation>
    </message>
    <message>
        <source>Walker exponent γ</source>
        <translation>Walker 指数 γ</translation>
    </message>
    <message>
        <source>Measured at R</source>
        <translation>测定时的 R</translation>
    </message>
    <message>
        <source>The table is read at</source>
        <translation>查表所用的值</translation>
    </message>
    <message>
        <source>Walker</source>
        <translation>Walker</translation>
    </message>
    <message>
        <source>Exponent n</source>
        <translation>指数 n</translation>
    </message>
    <message>
        <source>Forman</source>
        <translation>Forman</translation>
    </message>
    <message>
        <source>Crack growth law</source>
        <translation>裂纹扩展律</translation>
    </message>
    <message>
        <source>A crack&apos;s growth rate against ΔK, with its toughness and its source.</source>
        <translation>裂纹扩展速率与 ΔK 的关系，附断裂韧度和来源。</translation>
    </message>
    <message>
        <source>Paris</source>
        <translation>Paris</translation>
    </message>
    <message>
        <source>A table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Paris&apos;s takes no account of the stress ratio. The others do.</source>
        <translation>Paris 公式不计应力比，其他的都计。</translation>
    </message>
    <message>
        <source>mm/cycle, MPa√m</source>
        <translation>mm/循环，MPa√m</translation>
    </message>
    <message>
        <source>m/cycle, MPa√m</source>
        <translation>m/循环，MPa√m</translation>
    </message>
    <message>
        <source>in/cycle, ksi√in</source>
        <translation>in/循环，ksi√in</translation>
    </message>
    <message>
        <source>mm/cycle, MPa√mm</source>
        <translation>mm/循环，MPa√mm</translation>
    </message>
    <message>
        <source>Coefficient C</source>
        <translation>系数 C</translation>
    </message>
    <message>
        <source>In the units chosen above.</source>
        <translation>采用上面所选的单位。</translation>
    </message>
    <message>
        <source>The power of ΔK.</source>
        <translation>ΔK 的幂次。</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>评定对象</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>速率</translation>
    </message>
    <message>
        <source>Walker&apos;s rule carries the table to other stress ratios.</source>
        <translation>用 Walker 法则把表格换算到其他应力比。</translation>
    </message>
    <message>
        <source>ΔK is divided by (1 − R)^(1 − γ). At 1 the ratio has no effect.</source>
        <translation>ΔK 除以 (1 − R)^(1 − γ)。取 1 时应力比不起作用。</translation>
    </message>
    <message>
        <source>Of the threshold term.</source>
        <translation>门槛项的指数。</translation>
    </message>
    <message>
        <source>Of the fracture term.</source>
        <translation>断裂项的指数。</translation>
    </message>
    <message>
        <source>How the threshold falls as R rises.</source>
        <translation>门槛值随 R 增大而下降的快慢。</translation>
    </message>
    <message>
        <source>1 in plane stress, and 3 in plane strain.</source>
        <translation>平面应力为 1，平面应变为 3。</translation>
    </message>
    <message>
        <source>The stress over the flow stress, in the opening function.</source>
        <translation>张开函数中应力与流动应力之比。</translation>
    </message>
    <message>
        <source>It lowers the threshold of a small crack.</source>
        <translation>它降低小裂纹的门槛值。</translation>
    </message>
    <message>
        <source>ΔK and the rate must both rise.</source>
        <translation>ΔK 和速率都必须递增。</translation>
    </message>
    <message>
        <source>The table needs at least two rows.</source>
        <translation>表格至少需要两行。</translation>
    </message>
    <message>
        <source>The toughness or the threshold is beyond any metal&apos;s. Check its units.</source>
        <translation>韧度或门槛值超出任何金属的范围。请核对其单位。</translation>
    </message>
    <message>
        <source>At ΔK = %1 the law gives %2, which is far too %3 for a metal. Check the units of its constants.</source>
        <translation>ΔK = %1 时扩展律给出 %2，对金属而言太%3。请核对其常数的单位。</translation>
    </message>
    <message>
        <source>Crack growth constants</source>
        <translation>裂纹扩展常数</translation>
    </message>
    <message>
        <source>Copies a set of constants, with its source.</source>
        <translation>复制一组常数及其来源。</translation>
    </message>
    <message>
        <source>Nothing grows under it. For NASGRO it is ΔK0, at R = 0.</source>
        <translation>低于它不扩展。对 NASGRO 为 R = 0 时的 ΔK0。</translation>
    </message>
    <message>
        <source>For fracture, and in Forman&apos;s and NASGRO&apos;s laws. It holds for one thickness.</source>
        <translation>用于断裂，以及 Forman 和 NASGRO 公式。它只对一种厚度成立。</translation>
    </message>
    <message>
        <source>Thickness factor Bk</source>
        <translation>厚度系数 Bk</translation>
    </message>
    <message>
        <source>With it the toughness above is KIc, and a thin plate is tougher. It may be blank.</source>
        <translation>给出后上面的韧度即为 KIc，薄板的韧度更高。可留空。</translation>
    </message>
    <message>
        <source>For net-section yield, and for retardation.</source>
        <translation>用于净截面屈服和迟滞。</translation>
    </message>
    <message>
        <source>That of the fit. Blank takes the material&apos;s.</source>
        <translation>拟合时所用的值。留空则取材料的值。</translation>
    </message>
    <message>
        <source>This law needs the toughness Kc.</source>
        <translation>此扩展律需要断裂韧度 Kc。</translation>
    </message>
    <message>
        <source>The threshold is not under the toughness.</source>
        <translation>门槛值不低于断裂韧度。</translation>
    </message>
    <message>
        <source>Bk needs the toughness and the yield strength.</source>
        <translation>Bk 需要断裂韧度和屈服强度。</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>已给出</translation>
    </message>
    <message>
        <source>Strain-life constants</source>
        <translation>应变寿命常数</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>常数</translation>
    </message>
    <message>
        <source>For the life to a first crack at a notch that yields.</source>
        <translation>用于屈服缺口处的裂纹萌生寿命。</translation>
    </message>
    <message>
        <source>For a crack&apos;s growth and its critical length.</source>
        <translation>用于裂纹扩展及其临界长度。</translation>
    </message>
    <message>
        <source>Strain-life curve</source>
        <translation>应变寿命曲线</translation>
    </message>
    <message>
        <source>Cracks</source>
        <translation>裂纹</translation>
    </message>
    <message>
        <source>An alloy&apos;s stiffness, strengths, fatigue curves and crack growth, each with its source.</source>
        <translation>合金的刚度、强度、疲劳曲线和裂纹扩展，各附来源。</translation>
    </message>
    <message>
        <source>σf′/E is %1, where metals have 0.001 to 0.05. Check the units of σf′ and of the modulus.</source>
        <translation>σf′/E 为 %1，而金属为 0.001 至 0.05。请核对 σf′ 和模量的单位。</translation>
    </message>
    <message>
        <source>K′ is %1 times σf′, though the two are of a size in metals. Check their units.</source>
        <translation>K′ 是 σf′ 的 %1 倍，而金属的这两个值大小相近。请核对其单位。</translation>
    </message>
    <message>
        <source>εf′ is over 5. Check its units: it is a strain, and not in per cent.</source>
        <translation>εf′ 大于 5。请核对其单位：它是应变，不是百分数。</translation>
    </message>
    <message>
        <source>The exponent c is no steeper than b. Have the two changed places?</source>
        <translation>指数 c 不比 b 更陡。二者是否填反了？</translation>
    </message>
    <message>
        <source>Cyclic yield strength</source>
        <translation>循环屈服强度</translation>
    </message>
    <message>
        <source>Strain amplitude at 10⁴</source>
        <translation>10⁴ 时的应变幅</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Cyclic stress-strain curve</source>
        <translation>循环应力应变曲线</translation>
    </message>
    <message>
        <source>Strain</source>
        <translation>应变</translation>
    </message>
    <message>
        <source>The strain-life curve</source>
        <translation>应变寿命曲线</translation>
    </message>
    <message>
        <source>Cyclic strength K′</source>
        <translation>循环强度系数 K′</translation>
    </message>
    <message>
        <source>In the cyclic curve ε = σ/E + (σ/K′)^(1/n′).</source>
        <translation>用于循环曲线 ε = σ/E + (σ/K′)^(1/n′)。</translation>
    </message>
    <message>
        <source>Cyclic exponent n′</source>
        <translation>循环硬化指数 n′</translation>
    </message>
    <message>
        <source>The hardening exponent of the cyclic curve.</source>
        <translation>循环曲线的硬化指数。</translation>
    </message>
    <message>
        <source>Fatigue strength σf′</source>
        <translation>疲劳强度系数 σf′</translation>
    </message>
    <message>
        <source>In εa = σf′/E·(2N)^b + εf′·(2N)^c, which counts reversals.</source>
        <translation>用于 εa = σf′/E·(2N)^b + εf′·(2N)^c，按反向次数计。</translation>
    </message>
    <message>
        <source>Strength exponent b</source>
        <translation>疲劳强度指数 b</translation>
    </message>
    <message>
        <source>Basquin&apos;s. It is negative.</source>
        <translation>Basquin 指数，为负值。</translation>
    </message>
    <message>
        <source>Fatigue ductility εf′</source>
        <translation>疲劳延性系数 εf′</translation>
    </message>
    <message>
        <source>The plastic strain amplitude for one reversal.</source>
        <translation>一次反向对应的塑性应变幅。</translation>
    </message>
    <message>
        <source>Ductility exponent c</source>
        <translation>疲劳延性指数 c</translation>
    </message>
    <message>
        <source>Coffin and Manson&apos;s. It is negative.</source>
        <translation>Coffin-Manson 指数，为负值。</translation>
    </message>
    <message>
        <source>“%1” has no strain-life constants. Enter them in the material.</source>
        <translation>“%1”没有应变寿命常数。请在材料中输入。</translation>
    </message>
    <message>
        <source>Life, in cycles</source>
        <translation>寿命，循环数</translation>
    </message>
    <message>
        <source>Strain amplitude</source>
        <translation>应变幅</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总应变</translation>
    </message>
    <message>
        <source>Elastic</source>
        <translation>弹性</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>塑性</translation>
    </message>
    <message>
        <source>A cyclic stress-strain curve and a strain-life curve, with their source.</source>
        <translation>循环应力应变曲线和应变寿命曲线，附来源。</translation>
    </message>
    <message>
        <source>Metals have b from −0.03 to −0.3, and c under −0.2. Check the exponents.</source>
        <translation>金属的 b 在 −0.03 至 −0.3 之间，c 小于 −0.2。请核对指数。</translation>
    </message>
    <message>
        <source>C is for</source>
        <translation>C 的单位</translation>
    </message>
    <message>
        <source>The units of C, as your source has them. The toughness and the threshold have units of their own.</source>
        <translation>C 的单位，按资料原样选择。韧度和门槛值另有各自的单位。</translation>
    </message>
    <message>
        <source>They are joined, and extended, on log axes. A file may give its units in its header.</source>
        <translation>在对数坐标上连接和外延。文件可在表头给出单位。</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>外推</translation>
    </message>
</context>
<context>
    <name>modal</name>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Its modes, with their stresses.</source>
        <translation>其模态及模态应力。</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>疲劳</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>Von Mises</source>
        <translation>Von Mises</translation>
    </message>
    <message>
        <source>Greatest normal</source>
        <translation>最大正应力</translation>
    </message>
    <message>
        <source>Twice the shear</source>
        <translation>两倍剪应力</translation>
    </message>
    <message>
        <source>The last two are on the plane of greatest variance.</source>
        <translation>后两者取方差最大的平面。</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>The unnotched, fully reversed curve.</source>
        <translation>无缺口、对称循环的曲线。</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>For notches that the mesh does not show, and for the surface.</source>
        <translation>用于网格未反映的缺口和表面状态。</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Ids</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>略去</translation>
    </message>
    <message>
        <source>Parts with their own rule</source>
        <translation>另有规则的部分</translation>
    </message>
    <message>
        <source>Lists such as “1, 5-9” of Nastran&apos;s properties and elements, or of CalculiX&apos;s materials and nodes. The last row that fits holds.</source>
        <translation>形如“1, 5-9”的列表：Nastran 的属性和单元，或 CalculiX 的材料和节点。以最后一个符合的行为准。</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Places left out</source>
        <translation>略去的位置</translation>
    </message>
    <message>
        <source>Such as clamps and sharp corners, where the stress depends on the mesh.</source>
        <translation>如固支处和尖角，其应力取决于网格。</translation>
    </message>
    <message>
        <source>Shown node</source>
        <translation>显示的节点</translation>
    </message>
    <message>
        <source>A click on the map sets it. Blank shows the worst.</source>
        <translation>点击云图即可设定。留空则显示最严重处。</translation>
    </message>
    <message>
        <source>There are over %1 rows.</source>
        <translation>行数超过 %1。</translation>
    </message>
    <message>
        <source>No part of the model has these properties and ids.</source>
        <translation>模型中没有具有这些属性和编号的部分。</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>节点 %1</translation>
    </message>
    <message>
        <source>Element %1</source>
        <translation>单元 %1</translation>
    </message>
    <message>
        <source>Element %1, grid %2</source>
        <translation>单元 %1，节点 %2</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>RMS stress</source>
        <translation>应力 RMS</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Life, with its corners</source>
        <translation>寿命（含角点）</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Leading mode</source>
        <translation>主导模态</translation>
    </message>
    <message>
        <source>Node %1 has no stress, so the worst place is shown.</source>
        <translation>节点 %1 没有应力，因此显示最严重的位置。</translation>
    </message>
    <message>
        <source>Places left out: %1. The shortest life among them is %2, so rate them in another way.</source>
        <translation>略去的位置数：%1。其中最短的寿命为 %2，请用其他方法评定。</translation>
    </message>
    <message>
        <source>If the worst place is at a clamp, a sharp corner or a rigid element, its stress depends on the mesh.</source>
        <translation>若最严重的位置在固支处、尖角或刚性单元处，其应力取决于网格。</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>略去该处</translation>
    </message>
    <message>
        <source>Life, %1</source>
        <translation>寿命（%1）</translation>
    </message>
    <message>
        <source>The same by rainflow</source>
        <translation>同一处的雨流寿命</translation>
    </message>
    <message>
        <source>Life map</source>
        <translation>寿命云图</translation>
    </message>
    <message>
        <source>The results have no stresses. Add *EL FILE with S for CalculiX, or STRESS = ALL for Nastran, and solve again.</source>
        <translation>结果中没有应力。请为 CalculiX 添加带 S 的 *EL FILE，或为 Nastran 添加 STRESS = ALL，然后重新求解。</translation>
    </message>
    <message>
        <source>Every place is left out.</source>
        <translation>所有位置都被略去了。</translation>
    </message>
    <message>
        <source>Modes of “%1”</source>
        <translation>“%1”的模态</translation>
    </message>
    <message>
        <source>All of them are used, with no static correction.</source>
        <translation>使用全部模态，不作静力修正。</translation>
    </message>
    <message>
        <source>Moments of the equivalent stress</source>
        <translation>等效应力的谱矩</translation>
    </message>
    <message>
        <source>Preumont and Piéfort (1994); sᵀVs is the squared von Mises stress</source>
        <translation>Preumont 和 Piéfort（1994）；sᵀVs 为 von Mises 应力的平方</translation>
    </message>
    <message>
        <source>Niesłony and Macha (2007); a picks the stress on the plane of greatest variance</source>
        <translation>Niesłony 和 Macha（2007）；a 取方差最大平面上的应力</translation>
    </message>
    <message>
        <source>Worst place</source>
        <translation>最严重的位置</translation>
    </message>
    <message>
        <source>RMS stress there</source>
        <translation>该处的均方根应力</translation>
    </message>
    <message>
        <source>First mode</source>
        <translation>一阶模态</translation>
    </message>
    <message>
        <source>The stresses are at the elements&apos; centres, and lower than at their edges. Ask for STRESS(CORNER), or use a fine mesh.</source>
        <translation>应力位于单元中心，低于单元边缘处。请使用 STRESS(CORNER) 或细网格。</translation>
    </message>
    <message>
        <source>Hot spots</source>
        <translation>热点</translation>
    </message>
    <message>
        <source>The worst place of each neighbourhood</source>
        <translation>各邻域内最严重的位置</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Mode shapes</source>
        <translation>振型</translation>
    </message>
    <message>
        <source>Modes, with their effective mass</source>
        <translation>模态及其有效质量</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Every node</source>
        <translation>全部节点</translation>
    </message>
    <message>
        <source>Every element, at its centre</source>
        <translation>全部单元（中心处）</translation>
    </message>
    <message>
        <source>Your model on a shaker</source>
        <translation>振动台上的自有模型</translation>
    </message>
    <message>
        <source>The life map of a CalculiX or Nastran model under random vibration, from its modes.</source>
        <translation>由模态得到 CalculiX 或 Nastran 模型在随机振动下的寿命云图。</translation>
    </message>
    <message>
        <source>A run of SOL 103 with GPFORCE and SPCFORCES.</source>
        <translation>带 GPFORCE 和 SPCFORCES 的 SOL 103 计算。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the holes whose size the deck does not give.</source>
        <translation>用于模型未给出尺寸的孔。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>排距</translation>
    </message>
    <message>
        <source>The width of a hole on the mesh&apos;s edge.</source>
        <translation>位于网格边缘的孔的宽度。</translation>
    </message>
    <message>
        <source>Fastener properties</source>
        <translation>紧固件属性</translation>
    </message>
    <message>
        <source>Such as “1, 5-9”. Blank takes all.</source>
        <translation>例如“1, 5-9”。留空则取全部。</translation>
    </message>
    <message>
        <source>Shown hole</source>
        <translation>显示的孔</translation>
    </message>
    <message>
        <source>A click on the model sets it. Blank shows the worst.</source>
        <translation>点击模型即可设定。留空则显示最严重者。</translation>
    </message>
    <message>
        <source>Notch constant</source>
        <translation>缺口常数</translation>
    </message>
    <message>
        <source>Peterson&apos;s. Blank takes the material&apos;s, or else 0, which is the safe side.</source>
        <translation>Peterson 常数。留空则取材料的值，否则取偏安全的 0。</translation>
    </message>
    <message>
        <source>With bending</source>
        <translation>计入弯曲</translation>
    </message>
    <message>
        <source>The shells&apos; bending stress, where the results have their moments.</source>
        <translation>壳的弯曲应力（当结果中有其力矩时）。</translation>
    </message>
    <message>
        <source>The results have no force balances of modes. Solve Nastran&apos;s SOL 103 with GPFORCE = ALL.</source>
        <translation>结果中没有模态的节点力平衡。请用 GPFORCE = ALL 求解 Nastran 的 SOL 103。</translation>
    </message>
    <message>
        <source>The model has no fasteners that give holes.</source>
        <translation>模型中没有形成孔的紧固件。</translation>
    </message>
    <message>
        <source>Mode %1 has no force balance. Write it for every mode.</source>
        <translation>第 %1 阶模态没有节点力平衡。请为每阶模态输出。</translation>
    </message>
    <message>
        <source>Not rated: %1 holes, and %2 connectors that give none. The Tables tab has the reasons.</source>
        <translation>未评定：%1 个孔，以及 %2 个不形成孔的连接单元。原因见“表格”页。</translation>
    </message>
    <message>
        <source>The plates bend, and that stress is left out, so the life may be far too long.</source>
        <translation>板发生弯曲，而该应力未计入，寿命可能远远偏长。</translation>
    </message>
    <message>
        <source>Take the bending</source>
        <translation>计入弯曲</translation>
    </message>
    <message>
        <source>The shaking is across the plates, where bending rules, but the results have none. The life may be far too long.</source>
        <translation>激励垂直于板面，此时弯曲起主导作用，但结果中没有弯曲。寿命可能远远偏长。</translation>
    </message>
    <message>
        <source>At the critical hole the pin load across its frame is %1, against %2 along it. The method leaves that part out.</source>
        <translation>在危险孔处，垂直于其坐标方向的钉载为 %1，沿该方向为 %2。本方法未计入前者。</translation>
    </message>
    <message>
        <source>The critical hole: %1</source>
        <translation>危险孔：%1</translation>
    </message>
    <message>
        <source>Its frame follows the plate&apos;s greatest stress. This linear form has not been set against tests.</source>
        <translation>其坐标方向沿板的最大应力。此线性形式尚未与试验对比。</translation>
    </message>
    <message>
        <source>Its frame follows the pin load&apos;s major axis. This linear form has not been set against tests.</source>
        <translation>其坐标方向沿钉载的主轴。此线性形式尚未与试验对比。</translation>
    </message>
    <message>
        <source>Width for this hole</source>
        <translation>该孔对应的宽度</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>RMS pin load</source>
        <translation>均方根钉载</translation>
    </message>
    <message>
        <source>RMS membrane stress</source>
        <translation>膜应力 RMS</translation>
    </message>
    <message>
        <source>RMS bending stress</source>
        <translation>弯曲应力 RMS</translation>
    </message>
    <message>
        <source>Local stress of each mode</source>
        <translation>各阶模态的局部应力</translation>
    </message>
    <message>
        <source>for the worse sense of the pin load</source>
        <translation>取钉载较不利的方向</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>名义</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>Life of each fastener&apos;s worse hole</source>
        <translation>各紧固件较严重的孔的寿命</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>RMS loads and stresses, from the worst hole on</source>
        <translation>均方根载荷和应力，从最严重的孔起</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Holes that are not rated</source>
        <translation>未评定的孔</translation>
    </message>
    <message>
        <source>Connectors that give no holes</source>
        <translation>未生成孔的连接单元</translation>
    </message>
    <message>
        <source>Bolt</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>Axial</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>Shear load</source>
        <translation>剪力</translation>
    </message>
    <message>
        <source>No fastener has these properties.</source>
        <translation>没有紧固件具有这些属性。</translation>
    </message>
    <message>
        <source>No hole can be rated. %1</source>
        <translation>没有可评定的孔。%1</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Nominal RMS</source>
        <translation>名义均方根</translation>
    </message>
    <message>
        <source>RMS loads on the fasteners</source>
        <translation>紧固件载荷 RMS</translation>
    </message>
    <message>
        <source>Nastran holes on a shaker</source>
        <translation>振动台上的 Nastran 孔</translation>
    </message>
    <message>
        <source>Every fastener hole of a modal Nastran run, by the vibration SSF method.</source>
        <translation>按振动 SSF 法评定 Nastran 模态计算中的每个紧固件孔。</translation>
    </message>
    <message>
        <source>The stress is beyond the range of numbers. Check the units.</source>
        <translation>应力超出数值范围。请检查单位。</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>孔 %1</translation>
    </message>
    <message>
        <source>It is in a laminate.</source>
        <translation>它位于层合板中。</translation>
    </message>
    <message>
        <source>The deck gives no diameter: type one.</source>
        <translation>模型未给出直径：请输入。</translation>
    </message>
    <message>
        <source>Its forces are not in the results.</source>
        <translation>结果中没有它的力。</translation>
    </message>
    <message>
        <source>It is on the mesh&apos;s edge: type a pitch.</source>
        <translation>它位于网格边缘：请输入间距。</translation>
    </message>
    <message>
        <source>Its plate leaves no room for a hole of this diameter.</source>
        <translation>其所在的板容不下此直径的孔。</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Bulk data</source>
        <translation>模型数据</translation>
    </message>
    <message>
        <source>Nastran&apos;s deck of SOL 103. CalculiX needs none.</source>
        <translation>Nastran 的 SOL 103 模型文件。CalculiX 不需要。</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>CalculiX&apos;s .frd and .dat, or Nastran&apos;s F06 or OP2 with STRESS and SPCFORCES.</source>
        <translation>CalculiX 的 .frd 和 .dat，或带 STRESS 和 SPCFORCES 的 Nastran F06 或 OP2。</translation>
    </message>
    <message>
        <source>CalculiX&apos;s modes need both its .frd and its .dat, and Nastran&apos;s need their bulk data.</source>
        <translation>CalculiX 的模态需要 .frd 和 .dat 两个文件，Nastran 的模态需要其模型文件。</translation>
    </message>
    <message>
        <source>Give one file of results: the F06 or the OP2.</source>
        <translation>请只给一个结果文件：F06 或 OP2。</translation>
    </message>
    <message>
        <source>The data that the project kept of the model is damaged. Choose the model&apos;s file again.</source>
        <translation>项目中保存的模型数据已损坏。请重新选择模型文件。</translation>
    </message>
    <message>
        <source>The results are too large to keep in the project, so their files are read whenever it is opened.</source>
        <translation>结果太大，无法保存在项目中，因此每次打开项目时都会读取其文件。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Mass x</source>
        <translation>质量 x</translation>
    </message>
    <message>
        <source>Mass y</source>
        <translation>质量 y</translation>
    </message>
    <message>
        <source>Mass z</source>
        <translation>质量 z</translation>
    </message>
    <message>
        <source>Choose the results, or drop them on the window.</source>
        <translation>请选择结果文件，或将其拖到窗口上。</translation>
    </message>
    <message>
        <source>The model has no shells and no solids.</source>
        <translation>模型中没有壳单元和实体单元。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Modes of a model</source>
        <translation>模型的模态</translation>
    </message>
    <message>
        <source>The modes and modal stresses that CalculiX or Nastran has found.</source>
        <translation>CalculiX 或 Nastran 求得的模态和模态应力。</translation>
    </message>
    <message>
        <source>Mode %1, %2&#xa0;Hz</source>
        <translation>第 %1 阶模态，%2 Hz</translation>
    </message>
    <message>
        <source>Hole diameter</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>RMS local stress</source>
        <translation>局部应力 RMS</translation>
    </message>
    <message>
        <source>the transfer functions are added before squaring</source>
        <translation>传递函数先相加再平方</translation>
    </message>
    <message>
        <source>RMS nominal stress</source>
        <translation>名义应力 RMS</translation>
    </message>
    <message>
        <source>Stress severity factor</source>
        <translation>应力严重系数</translation>
    </message>
    <message>
        <source>vibration SSF paper, eq. 1</source>
        <translation>振动 SSF 论文，式 1</translation>
    </message>
    <message>
        <source>Fatigue notch factor</source>
        <translation>疲劳缺口系数</translation>
    </message>
    <message>
        <source>Peterson; at least 1</source>
        <translation>Peterson；不小于 1</translation>
    </message>
    <message>
        <source>Moments of the stress at %1, shaken along %2</source>
        <translation>%1 处应力的谱矩，沿 %2 激励</translation>
    </message>
    <message>
        <source>%1 is out of range here, so the narrow band stands in for it.</source>
        <translation>%1 在此超出适用范围，因此以窄带法代替。</translation>
    </message>
    <message>
        <source>Damage rate along %1</source>
        <translation>沿 %1 的损伤率</translation>
    </message>
    <message>
        <source>Allowable damage</source>
        <translation>许用损伤</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>分散系数</translation>
    </message>
    <message>
        <source>Stress of a mode for 1 g</source>
        <translation>1 g 下某阶模态的应力</translation>
    </message>
    <message>
        <source>Transfer function of any stress</source>
        <translation>任一应力的传递函数</translation>
    </message>
    <message>
        <source>r = f/fn; all cross terms are kept</source>
        <translation>r = f/fn；保留全部交叉项</translation>
    </message>
    <message>
        <source>Effective mass, %1</source>
        <translation>有效质量，%1</translation>
    </message>
    <message>
        <source>The model&apos;s mass is not known, so neither is the modes&apos; share of it. PARAM,GRDPNT prints it in the F06.</source>
        <translation>模型的质量未知，因此模态所占的比例也未知。PARAM,GRDPNT 可将其输出到 F06 中。</translation>
    </message>
    <message>
        <source>Effective mass along %1</source>
        <translation>%1 向有效质量</translation>
    </message>
    <message>
        <source>Along %1 the modes carry only %2 % of the mass. The stress that the rest causes is missing, so solve for more modes.</source>
        <translation>沿 %1 这些模态仅占质量的 %2 %。其余质量引起的应力缺失，请求解更多模态。</translation>
    </message>
    <message>
        <source>The modes end at %1 Hz, but the load reaches %2 Hz. Resonances may be missed, so solve for more modes.</source>
        <translation>模态只到 %1 Hz，而载荷达到 %2 Hz。可能遗漏共振，请求解更多模态。</translation>
    </message>
    <message>
        <source>Life, on each axis</source>
        <translation>寿命（每个轴）</translation>
    </message>
    <message>
        <source>Margin on life</source>
        <translation>寿命裕度</translation>
    </message>
    <message>
        <source>Along %1</source>
        <translation>沿 %1</translation>
    </message>
    <message>
        <source>Stress PSD: %1</source>
        <translation>应力 PSD：%1</translation>
    </message>
    <message>
        <source>Damage that would go with the mode</source>
        <translation>去掉该模态后减少的损伤</translation>
    </message>
    <message>
        <source>Mode %1 %2.</source>
        <translation>第 %1 阶模态%2。</translation>
    </message>
    <message>
        <source>is not among those computed</source>
        <translation>不在已计算的模态中</translation>
    </message>
    <message>
        <source>is listed twice</source>
        <translation>重复列出</translation>
    </message>
    <message>
        <source>Shaker</source>
        <translation>振动台</translation>
    </message>
    <message>
        <source>Load PSD</source>
        <translation>载荷 PSD</translation>
    </message>
    <message>
        <source>The acceleration of the supports.</source>
        <translation>支承处的加速度。</translation>
    </message>
    <message>
        <source>x, y and z in turn</source>
        <translation>依次沿 x、y 和 z</translation>
    </message>
    <message>
        <source>Shaken along</source>
        <translation>激励方向</translation>
    </message>
    <message>
        <source>The axis that the base is shaken along.</source>
        <translation>基础激振所沿的轴。</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>The time to be survived on each axis, for a margin. It may be blank.</source>
        <translation>每个轴上须经受的时间，用于计算裕度。可留空。</translation>
    </message>
    <message>
        <source>Damping ζ</source>
        <translation>阻尼比 ζ</translation>
    </message>
    <message>
        <source>The share of critical damping, for every mode that has none of its own.</source>
        <translation>与临界阻尼之比，用于所有未单独给定阻尼的模态。</translation>
    </message>
    <message>
        <source>Mode by mode</source>
        <translation>逐阶给定</translation>
    </message>
    <message>
        <source>The modes that have a damping of their own.</source>
        <translation>另有阻尼的模态。</translation>
    </message>
    <message>
        <source>The life is divided by it. 1 gives the median life of a median S-N curve.</source>
        <translation>寿命将除以此系数。对中值 S-N 曲线，取 1 得到中值寿命。</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>How the moments of a stress give its damage.</source>
        <translation>由应力的谱矩求损伤的方法。</translation>
    </message>
    <message>
        <source>Miner&apos;s sum at failure. The classic value is 1.</source>
        <translation>破坏时的 Miner 累积损伤。经典取值为 1。</translation>
    </message>
    <message>
        <source>%1, along %2</source>
        <translation>%1，沿 %2</translation>
    </message>
    <message>
        <source>%1 has no modes. Solve a *FREQUENCY step, and give its .frd and its .dat.</source>
        <translation>%1 中没有模态。请求解 *FREQUENCY 分析步，并给出其 .frd 和 .dat。</translation>
    </message>
    <message>
        <source>%1 is cut off, or has no participation factors. Let the solver finish.</source>
        <translation>%1 不完整，或没有参与系数。请让求解器运行完毕。</translation>
    </message>
    <message>
        <source>%1 has no modes. Add *NODE FILE with U, and *EL FILE with S, to the *FREQUENCY step.</source>
        <translation>%1 中没有模态。请在 *FREQUENCY 分析步中添加带 U 的 *NODE FILE 和带 S 的 *EL FILE。</translation>
    </message>
    <message>
        <source>The frequencies of %1 and %2 do not match. Give the two files of one run.</source>
        <translation>%1 与 %2 的频率不一致。请给出同一次计算的两个文件。</translation>
    </message>
    <message>
        <source>“%1” is not a number, so the file is damaged or the solution failed.</source>
        <translation>“%1”不是数字，文件已损坏或求解失败。</translation>
    </message>
    <message>
        <source>it ends before its closing 9999, so it is cut off. Let the solver finish.</source>
        <translation>文件在结束标记 9999 之前终止，已被截断。请让求解器运行完毕。</translation>
    </message>
    <message>
        <source>NaN</source>
        <translation>NaN</translation>
    </message>
    <message>
        <source>node %1 is not in its mesh. Write the results for the whole model.</source>
        <translation>节点 %1 不在其网格中。请输出整个模型的结果。</translation>
    </message>
    <message>
        <source>its modes are not 1, 2, 3 and so on. Solve one *FREQUENCY step, and write every mode.</source>
        <translation>其模态不是按 1、2、3 依次排列。请只求解一个 *FREQUENCY 分析步，并输出每阶模态。</translation>
    </message>
    <message>
        <source>Nodes without stresses, which are not rated: %1.</source>
        <translation>没有应力、因而未评定的节点数：%1。</translation>
    </message>
    <message>
        <source>Mode %1 is at %2 Hz, so the model is loose or the solution is spoilt. Hold it where the shaker does, connect every part, and solve again.</source>
        <translation>第 %1 阶模态为 %2 Hz，模型未约束或求解有误。请在振动台固定处施加约束，连接所有零件后重新求解。</translation>
    </message>
    <message>
        <source>Element %1 has the grid %2, which is not in the model.</source>
        <translation>单元 %1 的节点 %2 不在模型中。</translation>
    </message>
    <message>
        <source>a mode&apos;s table comes twice, or its eigenvalue is not listed. Solve one subcase at a time.</source>
        <translation>某阶模态的表出现了两次，或其特征值未列出。请每次只求解一个工况。</translation>
    </message>
    <message>
        <source>%1 has no modes. Solve SOL 103, with STRESS = ALL and SPCFORCES = ALL.</source>
        <translation>%1 中没有模态。请用 STRESS = ALL 和 SPCFORCES = ALL 求解 SOL 103。</translation>
    </message>
    <message>
        <source>there is no mode %1, so the file is damaged.</source>
        <translation>不存在第 %1 阶模态，文件已损坏。</translation>
    </message>
    <message>
        <source>grid %1 is not in the model, so these results belong to another.</source>
        <translation>节点 %1 不在模型中，说明这些结果属于另一个模型。</translation>
    </message>
    <message>
        <source>the model&apos;s element %1 is missing or has other grids, so these results belong to another.</source>
        <translation>模型中没有单元 %1，或其节点不同，这些结果属于另一个模型。</translation>
    </message>
    <message>
        <source>%1 has no support forces for mode %2, and they tell how the shaker drives it. Add SPCFORCES = ALL, and solve again.</source>
        <translation>%1 中没有第 %2 阶模态的支反力，而振动台的激励须由它确定。请添加 SPCFORCES = ALL 后重新求解。</translation>
    </message>
    <message>
        <source>%1 has no generalized masses. Scale the modes by MASS on the EIGRL, or give the F06.</source>
        <translation>%1 中没有广义质量。请在 EIGRL 中按 MASS 归一化，或给出 F06。</translation>
    </message>
    <message>
        <source>%1 lacks stresses of mode %2 that other modes have. Write them for every mode.</source>
        <translation>%1 缺少第 %2 阶模态的部分应力，而其他模态有。请为每阶模态输出。</translation>
    </message>
    <message>
        <source>Not rated: %1 bars and rods, and %2 laminates or other elements without plain stresses.</source>
        <translation>未评定：%1 个梁和杆，以及 %2 个层合板或其他没有普通应力的单元。</translation>
    </message>
    <message>
        <source>Some support forces may be missing, which makes every life too long. Ask for SPCFORCES = ALL, and end grounded springs on held grids.</source>
        <translation>可能缺少部分支反力，这会使所有寿命偏长。请使用 SPCFORCES = ALL，并让接地弹簧连到受约束的节点上。</translation>
    </message>
    <message>
        <source>Some elements are written flat. Shells then have no bending stress, and their life is far too long: leave out OUTPUT = 2D.</source>
        <translation>部分单元以平面形式输出。此时壳没有弯曲应力，其寿命远远偏长：请去掉 OUTPUT = 2D。</translation>
    </message>
    <message>
        <source>CalculiX&apos;s total mass differs %1 times between the axes, so its participation factors and every life may be far out. Put no *RIGID BODY on elements that have mass.</source>
        <translation>CalculiX 的总质量在各轴之间相差 %1 倍，因此其参与系数和各寿命可能严重失准。请勿对有质量的单元使用 *RIGID BODY。</translation>
    </message>
    <message>
        <source>Linear elements: %1. In bending they can make a life far too long, and with C3D8I, S4 or B31 CalculiX&apos;s participation factors are wrong. Use C3D20R, C3D10 or S8R.</source>
        <translation>线性单元：%1 个。受弯时它们可能使寿命严重偏长；使用 C3D8I、S4 或 B31 时，CalculiX 的参与系数有误。请使用 C3D20R、C3D10 或 S8R。</translation>
    </message>
    <message>
        <source>The stresses of %1 shells, the first being %2, are not at the faces that the deck gives them. If a thickness was changed, solve again: the life may be far too long.</source>
        <translation>有 %1 个壳单元（首个为 %2）的应力不在模型文件给出的表面上。若改过厚度，请重新求解：寿命可能严重偏长。</translation>
    </message>
    <message>
        <source>Damage by mode</source>
        <translation>各阶模态的损伤</translation>
    </message>
    <message>
        <source>The units look wrong, so nothing passes. The modes&apos; stress is %1 times what an aluminium rod has at the same velocity.</source>
        <translation>单位似乎有误，因此不判为通过。相同速度下，模态应力是铝杆的 %1 倍。</translation>
    </message>
</context>
<context>
    <name>model</name>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>基准</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>数据系列</translation>
    </message>
    <message>
        <source>%1 cannot be computed: the inputs are beyond the range of numbers.</source>
        <translation>无法计算%1：输入超出数值范围。</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>库</translation>
    </message>
    <message>
        <source>“%1” is neither yes nor no.</source>
        <translation>“%1”既不是 yes 也不是 no。</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1”不是以下选项之一：%2。</translation>
    </message>
    <message>
        <source>%1 cannot be negative, but is %2.</source>
        <translation>%1不能为负，当前为 %2。</translation>
    </message>
    <message>
        <source>%1 must be %2, but is %3.</source>
        <translation>%1必须%2，当前为 %3。</translation>
    </message>
    <message>
        <source>%1: the project has no suitable item called “%2”.</source>
        <translation>%1：项目中没有名为“%2”的合适条目。</translation>
    </message>
    <message>
        <source>“%1” was not understood: enter it again.</source>
        <translation>无法识别“%1”：请重新输入。</translation>
    </message>
    <message>
        <source>%1 is missing: choose one.</source>
        <translation>缺少%1：请选择一项。</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>缺少%1。</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>为整数</translation>
    </message>
    <message>
        <source>greater than %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>不小于 %1</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>小于 %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>不大于 %1</translation>
    </message>
    <message>
        <source>The working uses an undefined symbol: </source>
        <translation>计算过程使用了未定义的符号：</translation>
    </message>
    <message>
        <source>“%1” cannot stand in a formula.</source>
        <translation>公式中不能出现“%1”。</translation>
    </message>
    <message>
        <source>“%1” is not a number: use a decimal point and no thousands separator.</source>
        <translation>“%1”不是数值：请使用小数点，不要使用千位分隔符。</translation>
    </message>
    <message>
        <source>“%1” is not a formula. Use + − * / ^, brackets, sqrt, abs, ln, lg, exp, round, min and max.</source>
        <translation>“%1”不是公式。可使用 + − * / ^、括号、sqrt、abs、ln、lg、exp、round、min 和 max。</translation>
    </message>
    <message>
        <source>“%1” does not come out in %2. Give each number and parameter in it its unit.</source>
        <translation>“%1”的结果不是以%2计。请为其中每个数字和参数写上单位。</translation>
    </message>
    <message>
        <source>plain numbers</source>
        <translation>纯数</translation>
    </message>
    <message>
        <source>“%1” does not give a finite number.</source>
        <translation>“%1”的结果不是有限数。</translation>
    </message>
    <message>
        <source>“%1” does not give what this analysis needs. Its warnings say why.</source>
        <translation>“%1”未给出此分析所需的结果。原因见其警告。</translation>
    </message>
    <message>
        <source>NaN</source>
        <translation>NaN</translation>
    </message>
</context>
<context>
    <name>nastran</name>
    <message>
        <source>the typed pitch</source>
        <translation>输入的间距</translation>
    </message>
    <message>
        <source>Hole diameter</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Pin load in the plane</source>
        <translation>面内钉传载荷</translation>
    </message>
    <message>
        <source>the fastener&apos;s rows of the force balance</source>
        <translation>节点力平衡表中该紧固件的各行</translation>
    </message>
    <message>
        <source>Direction that does the most damage</source>
        <translation>损伤最大的方向</translation>
    </message>
    <message>
        <source>Pin load along it</source>
        <translation>沿该方向的钉传载荷</translation>
    </message>
    <message>
        <source>Cut across it</source>
        <translation>垂直于该方向的截面</translation>
    </message>
    <message>
        <source>the spacing to the next fastener</source>
        <translation>到相邻紧固件的间距</translation>
    </message>
    <message>
        <source>Cut along it</source>
        <translation>平行于钉传载荷的截面</translation>
    </message>
    <message>
        <source>Reach of the region</source>
        <translation>区域的范围</translation>
    </message>
    <message>
        <source>the sums below are interpolated between two regions</source>
        <translation>下列各和值在两个区域之间插值</translation>
    </message>
    <message>
        <source>Nominal stress</source>
        <translation>名义应力</translation>
    </message>
    <message>
        <source>Transverse stress</source>
        <translation>横向应力</translation>
    </message>
    <message>
        <source>Its rating at that step</source>
        <translation>该步的额定值</translation>
    </message>
    <message>
        <source>Stress that is rated</source>
        <translation>用于评定的应力</translation>
    </message>
    <message>
        <source>the tension that is left under compression, at least 45 % of the pin load&apos;s own</source>
        <translation>受压时余下的拉应力，不低于钉载自身应力的 45 %</translation>
    </message>
    <message>
        <source>Load ratio</source>
        <translation>载荷比</translation>
    </message>
    <message>
        <source>Joint parameter</source>
        <translation>连接参数</translation>
    </message>
    <message>
        <source>It is held at</source>
        <translation>限定为</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>额定值</translation>
    </message>
    <message>
        <source>Tao et al. (2021), eq. 2</source>
        <translation>Tao 等（2021），式 2</translation>
    </message>
    <message>
        <source>Transverse over main stress</source>
        <translation>横向应力与主要应力之比</translation>
    </message>
    <message>
        <source>Effective rating</source>
        <translation>有效额定值</translation>
    </message>
    <message>
        <source>open-hole theory</source>
        <translation>开孔理论</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Its life by DFR</source>
        <translation>其 DFR 法寿命</translation>
    </message>
    <message>
        <source>The widest cycle, and then all that rainflow counts in a flight. Each has the least favourable rating of the steps that reach it.</source>
        <translation>先列幅值最大的循环，再列一次飞行中雨流计数得到的全部循环。每个循环取达到其峰值的各步中最不利的额定值。</translation>
    </message>
    <message>
        <source>Life factor at 95 % reliability</source>
        <translation>95 % 可靠度下的寿命系数</translation>
    </message>
    <message>
        <source>Damage of a flight</source>
        <translation>每次飞行的损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s rule</source>
        <translation>Miner 法则</translation>
    </message>
    <message>
        <source>Life in flights</source>
        <translation>寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Effective DFR</source>
        <translation>有效 DFR</translation>
    </message>
    <message>
        <source>Its equivalent SSF</source>
        <translation>其等效 SSF</translation>
    </message>
    <message>
        <source>At step %1 of the flight, along %2°.</source>
        <translation>位于飞行的第 %1 步，沿 %2° 方向。</translation>
    </message>
    <message>
        <source>Its life by SSF</source>
        <translation>其 SSF 法寿命</translation>
    </message>
    <message>
        <source>Miner&apos;s rule, with SSF·σref over the Kt of each cycle&apos;s curve</source>
        <translation>Miner 法则，应力取 SSF·σref 除以各循环所用曲线的 Kt</translation>
    </message>
    <message>
        <source>Median life in flights</source>
        <translation>中值寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Kt of the curve</source>
        <translation>曲线的 Kt</translation>
    </message>
    <message>
        <source>Open in hole stress</source>
        <translation>在孔边应力分析中打开</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>孔 %1</translation>
    </message>
    <message>
        <source>Shells at its grid: %1. The fitted plane has x along %2 and its normal along %3. %4</source>
        <translation>该节点处的壳单元：%1。拟合平面的 x 轴沿 %2，法向沿 %3。%4</translation>
    </message>
    <message>
        <source>Imbalance</source>
        <translation>不平衡量</translation>
    </message>
    <message>
        <source>the largest of the flight</source>
        <translation>一次飞行中的最大值</translation>
    </message>
    <message>
        <source>%1, forces in %2</source>
        <translation>%1，力的单位为 %2</translation>
    </message>
    <message>
        <source>Fasteners</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The deck and its grid point forces.</source>
        <translation>模型文件及其节点力。</translation>
    </message>
    <message>
        <source>Shown hole</source>
        <translation>显示的孔</translation>
    </message>
    <message>
        <source>The grid whose free body and working are shown. A click in the table or the model sets it, and blank takes the critical one.</source>
        <translation>要显示分离体和计算过程的节点。可在表格或模型中单击选取，留空则取危险孔。</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Pitch at edges</source>
        <translation>边缘处间距</translation>
    </message>
    <message>
        <source>Only properties</source>
        <translation>限定属性</translation>
    </message>
    <message>
        <source>Such as “1, 5-9”. Blank takes all.</source>
        <translation>例如“1, 5-9”。留空则取全部。</translation>
    </message>
    <message>
        <source>Only elements</source>
        <translation>限定单元</translation>
    </message>
    <message>
        <source>The fasteners&apos; ids, such as “100-199, 250”. Blank takes all.</source>
        <translation>紧固件的编号，例如“100-199, 250”。留空则取全部。</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Diameters</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>By the fastener&apos;s property. CELAS2 springs have property 0.</source>
        <translation>按紧固件的属性给定。CELAS2 弹簧的属性号为 0。</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>飞行</translation>
    </message>
    <message>
        <source>Subcase</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Steps of a flight</source>
        <translation>一次飞行的载荷步</translation>
    </message>
    <message>
        <source>Load transfer</source>
        <translation>载荷传递</translation>
    </message>
    <message>
        <source>Highest ψ</source>
        <translation>ψ 上限</translation>
    </message>
    <message>
        <source>Stands in for a cut-off, since ψ grows without bound as the pin load falls. 1 is assumed: it holds the rating at its base.</source>
        <translation>ψ 随钉传载荷减小会无限增大，故以此代替截止值。假定为 1：额定值以基准值为限。</translation>
    </message>
    <message>
        <source>Life by SSF</source>
        <translation>SSF 法寿命</translation>
    </message>
    <message>
        <source>S-N curves</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>A family is interpolated at Kt = SSF. A single curve is entered with SSF·σref over its Kt.</source>
        <translation>曲线族在 Kt = SSF 处插值。单条曲线则以 SSF·σref 除以其 Kt 查取。</translation>
    </message>
    <message>
        <source>“%1” is neither an id nor a range such as 5-9.</source>
        <translation>“%1”既不是编号，也不是形如 5-9 的范围。</translation>
    </message>
    <message>
        <source>The results have no such subcase. The model&apos;s Tables tab lists them, and a factor of 0 needs none.</source>
        <translation>结果中没有该工况。模型的“表格”页列出了全部工况；系数为 0 时无需工况。</translation>
    </message>
    <message>
        <source>Several result files have this subcase: give the file&apos;s number.</source>
        <translation>多个结果文件都含有该工况：请给出文件序号。</translation>
    </message>
    <message>
        <source>“%1” has no results. Give it an F06 or OP2 file with a force balance.</source>
        <translation>“%1”没有结果。请为其指定含节点力平衡的 F06 或 OP2 文件。</translation>
    </message>
    <message>
        <source>A flight needs two different steps to make a cycle. A factor of 0 is the unloaded state.</source>
        <translation>一次飞行需要两个不同的载荷步才能构成循环。系数 0 表示无载状态。</translation>
    </message>
    <message>
        <source>Type the fasteners&apos; diameter, or give one for property %1.</source>
        <translation>请输入紧固件直径，或为属性 %1 给定直径。</translation>
    </message>
    <message>
        <source>No connector can be rated. There are %1, and the first is element %2: %3</source>
        <translation>没有可以评定的连接单元。共有 %1 个，第一个是单元 %2：%3</translation>
    </message>
    <message>
        <source>No fastener passes the filter.</source>
        <translation>没有符合筛选条件的紧固件。</translation>
    </message>
    <message>
        <source>The lives and the verdict are those of the filtered fasteners alone.</source>
        <translation>寿命和判定仅针对筛选出的紧固件。</translation>
    </message>
    <message>
        <source>No fastener has property %1, so its diameter has no effect.</source>
        <translation>没有紧固件使用属性 %1，因此它的直径不起作用。</translation>
    </message>
    <message>
        <source>Flights, by DFR</source>
        <translation>飞行次数（DFR 法）</translation>
    </message>
    <message>
        <source>Flights, rated holes only</source>
        <translation>飞行次数（仅已评定的孔）</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Margin on stress</source>
        <translation>应力裕度</translation>
    </message>
    <message>
        <source>Connectors not rated</source>
        <translation>未评定的连接单元</translation>
    </message>
    <message>
        <source>Holes rated</source>
        <translation>已评定的孔</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Largest pin load</source>
        <translation>最大钉传载荷</translation>
    </message>
    <message>
        <source>Largest imbalance</source>
        <translation>最大不平衡量</translation>
    </message>
    <message>
        <source>No flight is given, so one goes from no load through each subcase once.</source>
        <translation>未给定飞行载荷，故取从无载状态起依次经过各工况一次为一次飞行。</translation>
    </message>
    <message>
        <source>Holes of a Nastran model</source>
        <translation>Nastran 模型的孔</translation>
    </message>
    <message>
        <source>Every fastener hole of a solved model, ranked by its life under a flight.</source>
        <translation>已求解模型中的全部紧固件孔，按飞行载荷下的寿命排序。</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Bulk data</source>
        <translation>模型数据</translation>
    </message>
    <message>
        <source>The deck that was solved, with its includes beside it.</source>
        <translation>求解所用的输入文件，其包含文件应放在一起。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>F06 or OP2 files of SOL 101 with GPFORCE = ALL: one, or one for each load case.</source>
        <translation>SOL 101 且 GPFORCE = ALL 的 F06 或 OP2 文件：一个文件，或每个载荷工况一个。</translation>
    </message>
    <message>
        <source>Model&apos;s units</source>
        <translation>模型单位</translation>
    </message>
    <message>
        <source>mm and N</source>
        <translation>mm 和 N</translation>
    </message>
    <message>
        <source>m and N</source>
        <translation>m 和 N</translation>
    </message>
    <message>
        <source>in and lbf</source>
        <translation>in 和 lbf</translation>
    </message>
    <message>
        <source>mm and kN</source>
        <translation>mm 和 kN</translation>
    </message>
    <message>
        <source>mm and daN</source>
        <translation>mm 和 daN</translation>
    </message>
    <message>
        <source>A deck does not say. Check the model&apos;s size once you have chosen.</source>
        <translation>输入文件不注明单位。选定后请核对模型尺寸。</translation>
    </message>
    <message>
        <source>Free bodies</source>
        <translation>分离体</translation>
    </message>
    <message>
        <source>Rings of shells</source>
        <translation>壳单元圈数</translation>
    </message>
    <message>
        <source>The fewest round each fastener. A region grows by itself until it reaches two diameters.</source>
        <translation>每个紧固件周围的最少圈数。区域会自动扩大，直至达到两倍直径。</translation>
    </message>
    <message>
        <source>Times reloaded</source>
        <translation>重新载入次数</translation>
    </message>
    <message>
        <source>Another number has the files read again.</source>
        <translation>更改此数即重新读取文件。</translation>
    </message>
    <message>
        <source>Extracted data</source>
        <translation>提取的数据</translation>
    </message>
    <message>
        <source>What the project keeps of the files.</source>
        <translation>项目从文件中保留的内容。</translation>
    </message>
    <message>
        <source>Choose the model&apos;s units. In its own it measures %1.</source>
        <translation>请选择模型单位。按其自身单位，模型尺寸为 %1。</translation>
    </message>
    <message>
        <source>Changed on disk since the last reading: %1. The results are those from before.</source>
        <translation>上次读取后磁盘上已有改动：%1。当前结果仍是改动前的。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新载入</translation>
    </message>
    <message>
        <source>The source files are not all here, so the data saved in the project is used.</source>
        <translation>源文件不全，故使用项目中保存的数据。</translation>
    </message>
    <message>
        <source>Least %1</source>
        <translation>最小 %1</translation>
    </message>
    <message>
        <source>Greatest %1</source>
        <translation>最大 %1</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Grids</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Shells</source>
        <translation>壳单元</translation>
    </message>
    <message>
        <source>Subcases</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>Connectors not resolved</source>
        <translation>未能解析的连接单元</translation>
    </message>
    <message>
        <source>Height z</source>
        <translation>高度 z</translation>
    </message>
    <message>
        <source>Thinner plate</source>
        <translation>较薄的板</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>卡片</translation>
    </message>
    <message>
        <source>Static subcases</source>
        <translation>静力工况</translation>
    </message>
    <message>
        <source>Connectors that give no holes</source>
        <translation>未生成孔的连接单元</translation>
    </message>
    <message>
        <source>Cards that are not needed</source>
        <translation>不需要的卡片</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Choose the bulk data file, or drop it on the window.</source>
        <translation>请选择模型数据文件，或将其拖到窗口中。</translation>
    </message>
    <message>
        <source>The kept data is from an older JointLife, which passed over rigid fasteners and did not check the forces&apos; signs. Read the files again.</source>
        <translation>保存的数据来自旧版 JointLife，它会漏掉刚性紧固件，也未核对力的符号。请重新读取文件。</translation>
    </message>
    <message>
        <source>Connectors that give no holes: %1. The Tables tab has the reasons.</source>
        <translation>未生成孔的连接单元：%1。原因见“表格”页。</translation>
    </message>
    <message>
        <source>There are no results yet.</source>
        <translation>尚无结果。</translation>
    </message>
    <message>
        <source>Nastran model</source>
        <translation>Nastran 模型</translation>
    </message>
    <message>
        <source>A bulk data file and its grid point forces, kept in the project.</source>
        <translation>模型数据文件及其节点力，保存在项目中。</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Fastener</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Flights, DFR</source>
        <translation>飞行次数（DFR）</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>Rated σx</source>
        <translation>评定用 σx</translation>
    </message>
    <message>
        <source>Pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>Flights, SSF</source>
        <translation>飞行次数（SSF）</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Axial</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>Transverse</source>
        <translation>横向</translation>
    </message>
    <message>
        <source>Flights, by SSF</source>
        <translation>飞行次数（SSF 法）</translation>
    </message>
    <message>
        <source>Holes, by life</source>
        <translation>各孔（按寿命排序）</translation>
    </message>
    <message>
        <source>The loads by subcase would take over %1 rows, so the table has only the shown hole. Export them to get all.</source>
        <translation>各工况载荷将超过 %1 行，故表中只列出所显示的孔。导出可得到全部数据。</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Loads by hole and subcase, each along its own pin load</source>
        <translation>各孔各工况的载荷，均沿各自的钉传载荷方向</translation>
    </message>
    <message>
        <source>Loads of every hole and subcase</source>
        <translation>全部孔和工况的载荷</translation>
    </message>
    <message>
        <source>Not rated: no forces</source>
        <translation>未评定：无节点力</translation>
    </message>
    <message>
        <source>Not rated, as the results lack grids of their regions. Ask for GPFORCE = ALL, or widen its SET.</source>
        <translation>结果中缺少其区域内的节点，故未评定。请设置 GPFORCE = ALL，或扩大其 SET。</translation>
    </message>
    <message>
        <source>Not rated: no thickness</source>
        <translation>未评定：无厚度</translation>
    </message>
    <message>
        <source>Not rated: at the edge</source>
        <translation>未评定：位于边缘</translation>
    </message>
    <message>
        <source>Not rated, as they lie on the mesh&apos;s edge. Type the pitch to rate them.</source>
        <translation>位于网格边缘，故未评定。输入间距后即可评定。</translation>
    </message>
    <message>
        <source>Not rated: too little plate</source>
        <translation>未评定：板太窄</translation>
    </message>
    <message>
        <source>No DFR: beyond ψ</source>
        <translation>无 DFR：超出 ψ 范围</translation>
    </message>
    <message>
        <source>No DFR, as (R1/P)·(W/d)·(t/d) is beyond the reach of ψ.</source>
        <translation>没有 DFR，因为 (R1/P)·(W/d)·(t/d) 超出了 ψ 的范围。</translation>
    </message>
    <message>
        <source>No life by SSF</source>
        <translation>无 SSF 法寿命</translation>
    </message>
    <message>
        <source>No life by SSF, as the table of θ does not reach their t/d.</source>
        <translation>没有 SSF 寿命，因为 θ 表未覆盖它们的 t/d。</translation>
    </message>
    <message>
        <source>Overstressed</source>
        <translation>应力超限</translation>
    </message>
    <message>
        <source>A mean stress is at or over σm0 or the strength, so the life counts as 0. Check the units and the factors.</source>
        <translation>有平均应力达到或超过 σm0 或强度，故寿命按 0 计。请检查单位和各系数。</translation>
    </message>
    <message>
        <source>Out of balance</source>
        <translation>不平衡</translation>
    </message>
    <message>
        <source>The forces are out of balance by over 1 %. The results may be of another version of the model, or the solver at fault.</source>
        <translation>力的不平衡量超过 1 %。结果可能属于模型的另一版本，也可能是求解器有误。</translation>
    </message>
    <message>
        <source>Tension in another direction</source>
        <translation>其他方向受拉</translation>
    </message>
    <message>
        <source>Another step has much tension in another direction, which the hole&apos;s frame does not see.</source>
        <translation>另一载荷步在其他方向有较大拉伸，而该孔的坐标系反映不出。</translation>
    </message>
    <message>
        <source>Not along the pin load</source>
        <translation>不沿钉载方向</translation>
    </message>
    <message>
        <source>The direction that does the most damage is not that of the pin load.</source>
        <translation>损伤最大的方向不是钉载方向。</translation>
    </message>
    <message>
        <source>Other loads in the region</source>
        <translation>区域内有其他载荷</translation>
    </message>
    <message>
        <source>Loads, constraints or other elements act inside the region too.</source>
        <translation>区域内还作用有载荷、约束或其他单元。</translation>
    </message>
    <message>
        <source>Compressive bypass</source>
        <translation>旁路载荷为压</translation>
    </message>
    <message>
        <source>The bypass load is compressive, and the stress is held at 45 % of the pin load&apos;s own.</source>
        <translation>旁路载荷为压，应力保持在钉载自身应力的 45 %。</translation>
    </message>
    <message>
        <source>W is the spacing</source>
        <translation>W 取钉距</translation>
    </message>
    <message>
        <source>Another fastener is near, so W is the spacing.</source>
        <translation>附近有另一个紧固件，因此 W 取间距。</translation>
    </message>
    <message>
        <source>Thickness varies</source>
        <translation>厚度有变化</translation>
    </message>
    <message>
        <source>The thickness varies in the region, and the least is used.</source>
        <translation>区域内厚度有变化，取最小值。</translation>
    </message>
    <message>
        <source>Rods included</source>
        <translation>含杆单元</translation>
    </message>
    <message>
        <source>The loads of rods and bars are counted, but not their areas.</source>
        <translation>计入了杆单元和梁单元的载荷，但未计其面积。</translation>
    </message>
    <message>
        <source>ψ held</source>
        <translation>ψ 已限定</translation>
    </message>
    <message>
        <source>With no cut-off, ψ is held at its highest value, which is assumed.</source>
        <translation>没有截止值，故 ψ 限定为其上限，该上限为假定值。</translation>
    </message>
    <message>
        <source>σy beyond −σx</source>
        <translation>σy 超出 −σx</translation>
    </message>
    <message>
        <source>The compression is larger than the tension, and pulls the hole&apos;s edge on its own line. The biaxial correction is extended to that.</source>
        <translation>压应力大于拉应力，并使其作用线上的孔边受拉。双轴修正已推广到这种情形。</translation>
    </message>
    <message>
        <source>SSF beyond the curves</source>
        <translation>SSF 超出曲线范围</translation>
    </message>
    <message>
        <source>The SSF lies outside the S-N family, so the nearest curve is entered with the same local stress.</source>
        <translation>SSF 在 S-N 曲线族之外，因此以相同的局部应力查取最近的曲线。</translation>
    </message>
    <message>
        <source>Region under 2d</source>
        <translation>区域小于 2d</translation>
    </message>
    <message>
        <source>The region&apos;s outline is nearer than the two diameters that the method was checked from.</source>
        <translation>区域轮廓距孔不足两倍直径，而该方法仅在两倍直径及以上时经过验证。</translation>
    </message>
    <message>
        <source>Never in tension</source>
        <translation>从不受拉</translation>
    </message>
    <message>
        <source>The edge is never in tension, so the methods give no damage.</source>
        <translation>孔边从不受拉，因此这些方法不给出损伤。</translation>
    </message>
    <message>
        <source>%1 of %2 holes: %3</source>
        <translation>%2 个孔中有 %1 个：%3</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>In %1, the rows of a grid are out of balance with their own totals %2 times, first at grid %3. Rows may be missing or misread.</source>
        <translation>%1 中有 %2 处节点的各行与其合计不平衡，首次出现在节点 %3。可能有行缺失或被误读。</translation>
    </message>
    <message>
        <source>%1 has no loaded or supported grid, so the sign of its rows cannot be checked. Solvers differ in it: ask for GPFORCE = ALL.</source>
        <translation>%1 中没有受载或受约束的节点，因此无法核对各行的符号。各求解器的符号约定不同：请使用 GPFORCE = ALL。</translation>
    </message>
    <message>
        <source>Subcases of the deck that have no static force balance in the results: %1.</source>
        <translation>模型中下列工况在结果里没有静力平衡表：%1。</translation>
    </message>
    <message>
        <source>%1 also has force balances that are not static, such as those of modes. They are left out.</source>
        <translation>%1 中还有非静力的节点力平衡（如模态的），已略去。</translation>
    </message>
    <message>
        <source>The saved arrays are little-endian.</source>
        <translation>保存的数组为小端字节序。</translation>
    </message>
    <message>
        <source>The data that the project kept of the model is damaged. Choose the model&apos;s file again.</source>
        <translation>项目中保存的模型数据已损坏。请重新选择模型文件。</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>板</translation>
    </message>
    <message>
        <source>It gives the DFR constants, the base rating and the S-N curves.</source>
        <translation>它给出 DFR 常数、基准额定值和 S-N 曲线。</translation>
    </message>
    <message>
        <source>A flight&apos;s first row has no step above it to add to.</source>
        <translation>一次飞行的第一行上方没有可叠加的步骤。</translation>
    </message>
    <message>
        <source>A step&apos;s count goes in its first row.</source>
        <translation>步骤的次数应填在它的第一行。</translation>
    </message>
    <message>
        <source>Name the first flight too.</source>
        <translation>请给第一种飞行也命名。</translation>
    </message>
    <message>
        <source>Say how often the mission has the flight “%1”.</source>
        <translation>请给出飞行“%1”在任务中的次数。</translation>
    </message>
    <message>
        <source>In their order. A factor of 0 is the unloaded state. A count repeats the way from the step before. Add sums a row with the one above, such as a gust on the cabin&apos;s pressure. A name starts another flight of a mission. File is needed only where result files share a subcase.</source>
        <translation>按先后顺序排列。系数 0 表示无载状态。次数表示重复从上一步到本步的过程。“叠加”把本行加到上一行，例如在座舱压力上叠加阵风。填写名称即开始任务中的另一种飞行。仅当多个结果文件含同一工况时才需填写文件。</translation>
    </message>
    <message>
        <source>Flights in a block</source>
        <translation>每块飞行次数</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>How often each named flight comes, such as 9 short and 1 long.</source>
        <translation>各种飞行出现的次数，例如短程 9 次、长程 1 次。</translation>
    </message>
    <message>
        <source>No step belongs to the flight “%1”.</source>
        <translation>没有步骤属于飞行“%1”。</translation>
    </message>
    <message>
        <source>No load</source>
        <translation>无载</translation>
    </message>
    <message>
        <source>Subcase %1</source>
        <translation>工况 %1</translation>
    </message>
    <message>
        <source>Material %1 comes twice.</source>
        <translation>材料 %1 出现了两次。</translation>
    </message>
    <message>
        <source>“%1” has no spring, bar or rigid element that fastens a shell.</source>
        <translation>“%1”中没有紧固壳单元的弹簧、梁或刚性单元。</translation>
    </message>
    <message>
        <source>The group in row %1 has no fastener, and so no effect.</source>
        <translation>第 %1 行的分组没有紧固件，因此不起作用。</translation>
    </message>
    <message>
        <source>No hole is in material %1 of the deck.</source>
        <translation>没有孔位于模型的材料 %1 中。</translation>
    </message>
    <message>
        <source>Holes of %1 in the deck are rated as %2.</source>
        <translation>模型中 %1 的孔按 %2 评定。</translation>
    </message>
    <message>
        <source>%1 holes take their diameters from the deck, and not this one.</source>
        <translation>%1 个孔的直径取自模型，而不是此值。</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基准值</translation>
    </message>
    <message>
        <source>Groups of fasteners</source>
        <translation>紧固件分组</translation>
    </message>
    <message>
        <source>Fasteners with a diameter, factors or curves of their own. The first row that takes a fastener counts, and a blank cell is as for all others.</source>
        <translation>具有自己的直径、系数或曲线的紧固件。以第一个包含该紧固件的行为准，空白单元格沿用通用值。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Materials of the deck</source>
        <translation>模型中的材料</translation>
    </message>
    <message>
        <source>Plates of these materials are rated as a material of the project. The Tables tab lists the deck&apos;s.</source>
        <translation>这些材料的板按项目中的材料评定。“表格”页列出了模型中的材料。</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Rated with</source>
        <translation>评定所用</translation>
    </message>
    <message>
        <source>Material %1 of the deck</source>
        <translation>模型中的材料 %1</translation>
    </message>
    <message>
        <source>Materials of the plates</source>
        <translation>板的材料</translation>
    </message>
    <message>
        <source>step %1 (%2)</source>
        <translation>第 %1 步（%2）</translation>
    </message>
    <message>
        <source>in %1 % of the flights</source>
        <translation>出现在 %1 % 的飞行中</translation>
    </message>
    <message>
        <source>once a flight</source>
        <translation>每次飞行一次</translation>
    </message>
    <message>
        <source>%1 times a flight</source>
        <translation>每次飞行 %1 次</translation>
    </message>
    <message>
        <source>%1 % of the damage comes %2 next to %3, where the pin load passes its least.</source>
        <translation>%1 % 的损伤（%2）发生在%3附近钉载经过最小值之处。</translation>
    </message>
    <message>
        <source>%1 % of the damage is done by the swing between %2 and %3, %4: the stress rises from %5 to %6, and the pin load %7.</source>
        <translation>%1 % 的损伤来自%2与%3之间的循环（%4）：应力从 %5 升至 %6，钉载%7。</translation>
    </message>
    <message>
        <source>turns by %1° as it goes from %2 to %3</source>
        <translation>从 %2 变为 %3，并转过 %1°</translation>
    </message>
    <message>
        <source>goes from %1 to %2</source>
        <translation>从 %1 变为 %2</translation>
    </message>
    <message>
        <source>Their lives are within 5 % of each other.</source>
        <translation>两者寿命相差不到 5 %。</translation>
    </message>
    <message>
        <source>The lives of hole %1 are over a hundredfold apart. By DFR it is the life that 95 % of such joints reach, with 95 % confidence, on a line with no fatigue limit. By SSF it is the median of notched specimens, whose curves flatten towards one. Go by the shorter.</source>
        <translation>孔 %1 的两种寿命相差百倍以上。DFR 寿命是 95 % 的同类接头以 95 % 置信度能达到的寿命，其曲线没有疲劳极限。SSF 寿命是缺口试件的中值寿命，其曲线趋于疲劳极限。请以较短者为准。</translation>
    </message>
    <message>
        <source>Per cent of the damage of hole %1</source>
        <translation>占孔 %1 损伤的百分比</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Hole %1, step by step</source>
        <translation>孔 %1 的各步情况</translation>
    </message>
    <message>
        <source>What drives it, by DFR</source>
        <translation>损伤来源（按 DFR）</translation>
    </message>
    <message>
        <source>It has no damage to share out. %1</source>
        <translation>没有可分配的损伤。%1</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Why this hole</source>
        <translation>为什么是这个孔</translation>
    </message>
    <message>
        <source>Damage by step</source>
        <translation>按步骤的损伤</translation>
    </message>
    <message>
        <source>Pin load through the flight</source>
        <translation>飞行中的钉载轨迹</translation>
    </message>
    <message>
        <source>Damage of a block</source>
        <translation>每块损伤</translation>
    </message>
    <message>
        <source>Hole %1 (%2)</source>
        <translation>孔 %1（%2）</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>A second hole for the Why tab. Ctrl and a click in the model sets it.</source>
        <translation>“原因”页中对比的第二个孔。按住 Ctrl 在模型中单击即可设定。</translation>
    </message>
    <message>
        <source>Of every fastener that has none from the deck, its property or its group.</source>
        <translation>用于模型、属性和分组均未给出直径的紧固件。</translation>
    </message>
    <message>
        <source>Selected elements</source>
        <translation>选中的单元</translation>
    </message>
    <message>
        <source>A box drawn in the model sets them. It narrows the ranking, and not the verdict.</source>
        <translation>在模型中框选即可设定。它只缩小排序表的范围，不影响结论。</translation>
    </message>
    <message>
        <source>Shells&apos; bending</source>
        <translation>壳的弯曲</translation>
    </message>
    <message>
        <source>Adds the bending stress of the shells&apos; own moments. A linear run overstates it in a thin lap joint, whose tension pulls it straight.</source>
        <translation>计入壳单元弯矩产生的弯曲应力。薄搭接件会被拉力拉直，线性分析会高估该应力。</translation>
    </message>
    <message>
        <source>Connectors that are not rated: %1 (elements %2). Their holes may be the critical ones, so nothing passes. The Tables tab has the reasons.</source>
        <translation>未评定的连接件：%1 个（单元 %2）。它们的孔可能才是关键孔，因此不判定为通过。原因见“表格”页。</translation>
    </message>
    <message>
        <source>Fasteners with only one end on a shell, which are rated there: %1.</source>
        <translation>仅一端在壳上、并在该端评定的紧固件：%1 个。</translation>
    </message>
    <message>
        <source>Fasteners with one end on a shell</source>
        <translation>仅一端在壳上的紧固件</translation>
    </message>
    <message>
        <source>At hole %1 the shells bend by %2, beside a nominal stress of %3. The life by SSF includes that, and the DFR leaves it out.</source>
        <translation>孔 %1 处壳的弯曲应力为 %2，名义应力为 %3。SSF 寿命已计入弯曲，DFR 未计入。</translation>
    </message>
    <message>
        <source>Grid %1 is none of these holes, so it is not shown.</source>
        <translation>节点 %1 不是这些孔之一，因此不显示。</translation>
    </message>
    <message>
        <source>The kept data is from an older JointLife, which read neither the shells&apos; bending nor their materials. Read the files again.</source>
        <translation>保存的数据来自旧版 JointLife，当时未读取壳的弯曲和材料。请重新读取文件。</translation>
    </message>
    <message>
        <source>The ranking has only the %1 selected fasteners. The headlines are those of all.</source>
        <translation>排序表只含选中的 %1 个紧固件。主要结果仍针对全部紧固件。</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>Selected fasteners can have a diameter, factors and curves of their own.</source>
        <translation>选中的紧固件可以有自己的直径、系数和曲线。</translation>
    </message>
    <message>
        <source>Make them a group</source>
        <translation>设为一组</translation>
    </message>
    <message>
        <source>Selected holes, by life</source>
        <translation>选中的孔，按寿命排序</translation>
    </message>
    <message>
        <source>Factors of the hole</source>
        <translation>该孔的系数</translation>
    </message>
    <message>
        <source>Not rated, as no PSHELL, PSHEAR or PCOMP gives their thickness.</source>
        <translation>未评定，因为没有 PSHELL、PSHEAR 或 PCOMP 给出其厚度。</translation>
    </message>
    <message>
        <source>Not rated: a laminate</source>
        <translation>未评定：层合板</translation>
    </message>
    <message>
        <source>They have loads and stresses but no life, as their plate is a laminate or not isotropic.</source>
        <translation>这些孔有载荷和应力但没有寿命，因为其板为层合板或非各向同性材料。</translation>
    </message>
    <message>
        <source>Shares grids</source>
        <translation>共用节点</translation>
    </message>
    <message>
        <source>Another fastener is tied to the same grids, and the results do not tell their loads apart, so nothing passes.</source>
        <translation>另一个紧固件连接在相同节点上，结果无法区分两者的载荷，因此不判定为通过。</translation>
    </message>
    <message>
        <source>CFAST or CWELD: unchecked</source>
        <translation>CFAST 或 CWELD：未核对</translation>
    </message>
    <message>
        <source>The loads of CFAST and CWELD elements have not been checked against a solver. Compare one with your own results.</source>
        <translation>CFAST 和 CWELD 单元的载荷尚未与求解器核对。请用自己的结果核对一个。</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>叠加</translation>
    </message>
    <message>
        <source>Property ids</source>
        <translation>属性号</translation>
    </message>
    <message>
        <source>W and L of the holes on the mesh&apos;s edge, unless they stand closer. Blank leaves them unrated.</source>
        <translation>网格边缘各孔的 W 和 L；孔距更小时取孔距。留空则不评估。</translation>
    </message>
    <message>
        <source>Not rated, as the hole reaches the plate&apos;s edge or the next hole. Check the diameter and the units.</source>
        <translation>孔已到达板边或相邻孔，未评估。请检查直径和单位。</translation>
    </message>
    <message>
        <source>Edge distance under 2d</source>
        <translation>边距小于 2d</translation>
    </message>
    <message>
        <source>The edge distance is under the usual 2 d. The SSF and the DFR do not cover the loss, so nothing passes.</source>
        <translation>边距小于常用的 2 d。SSF 和 DFR 未计入其损失，因此不判通过。</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 对 %2</translation>
    </message>
    <message>
        <source>Hole %1 takes %2 times the damage of hole %3. They differ most at %4: the stress is %5, the pin load %6, and the rating %7.</source>
        <translation>孔 %1 的损伤是孔 %3 的 %2 倍。差别最大之处在%4：应力 %5，钉载 %6，额定值 %7。</translation>
    </message>
    <message>
        <source>Damage by subcase</source>
        <translation>各工况的损伤</translation>
    </message>
    <message>
        <source>Nominal stress through a flight</source>
        <translation>一次飞行中的名义应力</translation>
    </message>
    <message>
        <source>Position in the flight</source>
        <translation>飞行中的位置</translation>
    </message>
    <message>
        <source>Median flights, by SSF</source>
        <translation>中值飞行次数（SSF）</translation>
    </message>
    <message>
        <source>By SSF, hole %1 does not last the required flights times a scatter factor of %2, so nothing passes.</source>
        <translation>按 SSF，孔 %1 达不到要求飞行次数乘以分散系数 %2，因此不判为通过。</translation>
    </message>
</context>
<context>
    <name>plots</name>
    <message>
        <source>Required</source>
        <translation>要求值</translation>
    </message>
</context>
<context>
    <name>project</name>
    <message>
        <source>Any analysis</source>
        <translation>任意分析</translation>
    </message>
    <message>
        <source>%1 with %2 “%3”</source>
        <translation>%1（%2 为“%3”）</translation>
    </message>
    <message>
        <source>%1 with %2 %3</source>
        <translation>%1（%2 %3）</translation>
    </message>
    <message>
        <source>The calculation failed on these inputs: %1</source>
        <translation>以这些输入计算失败：%1</translation>
    </message>
    <message>
        <source>The items depend on each other in a circle.</source>
        <translation>条目之间存在循环依赖。</translation>
    </message>
    <message>
        <source>%1: the linked item is missing.</source>
        <translation>%1：链接的条目不存在。</translation>
    </message>
    <message>
        <source>%1: “%2” does not suit. Wanted: %3.</source>
        <translation>%1：“%2”不适用。需要：%3。</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>The project has no item %1.</source>
        <translation>项目中没有条目 %1。</translation>
    </message>
    <message>
        <source>Two items have the id %1.</source>
        <translation>有两个条目的 id 都是 %1。</translation>
    </message>
    <message>
        <source>Another item is already called “%1”.</source>
        <translation>已有名为“%1”的条目。</translation>
    </message>
    <message>
        <source>An item needs a name.</source>
        <translation>条目必须有名称。</translation>
    </message>
    <message>
        <source>%1 has no key “%2”.</source>
        <translation>%1 没有键“%2”。</translation>
    </message>
    <message>
        <source>An item&apos;s id must be a whole number from 1 to %1.</source>
        <translation>条目的 id 必须是 1 至 %1 的整数。</translation>
    </message>
    <message>
        <source>In “%1”: %2</source>
        <translation>在“%1”中：%2</translation>
    </message>
    <message>
        <source>It is not a JointLife project.</source>
        <translation>它不是 JointLife 项目。</translation>
    </message>
    <message>
        <source>It is damaged: its format version is not a whole number from 1.</source>
        <translation>文件已损坏：其格式版本不是从 1 起的整数。</translation>
    </message>
    <message>
        <source>It was saved by a newer JointLife, in format %1. This one reads formats up to %2.</source>
        <translation>它由更新版本的 JointLife 保存，格式版本为 %1。本版本最高可读取格式 %2。</translation>
    </message>
    <message>
        <source>It is damaged: its items are not a list.</source>
        <translation>文件已损坏：其条目不是列表。</translation>
    </message>
    <message>
        <source>It is damaged: it is nested more than %1 levels deep.</source>
        <translation>文件已损坏：嵌套超过 %1 层。</translation>
    </message>
    <message>
        <source>JointLife %1</source>
        <translation>JointLife %1</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>It is damaged: %1.</source>
        <translation>文件已损坏：%1。</translation>
    </message>
    <message>
        <source>Cannot open %1. %2</source>
        <translation>无法打开 %1。%2</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>条目</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>All values</source>
        <translation>全部数值</translation>
    </message>
    <message>
        <source>%1 holds no %2.</source>
        <translation>%1 中没有%2。</translation>
    </message>
    <message>
        <source>spectra, curves or tables</source>
        <translation>谱、曲线或系数表</translation>
    </message>
    <message>
        <source>Results need their model: drop it with them, or first.</source>
        <translation>结果需要对应的模型：请将模型一并拖入，或先拖入模型。</translation>
    </message>
    <message>
        <source>%1: only one file can be given, not %2.</source>
        <translation>%1：只能给定一个文件，而不是 %2 个。</translation>
    </message>
    <message>
        <source>“%1” is neither a model nor its results.</source>
        <translation>“%1”既不是模型，也不是其结果。</translation>
    </message>
    <message>
        <source>Rows: %1</source>
        <translation>行数：%1</translation>
    </message>
    <message>
        <source>“%1” has no number “%2” in use.</source>
        <translation>“%1”中没有正在使用的数值“%2”。</translation>
    </message>
    <message>
        <source>%1 copy</source>
        <translation>%1 副本</translation>
    </message>
    <message>
        <source>Its data file %1 is missing. Open the whole .jlife file, not a part of it.</source>
        <translation>缺少其数据文件 %1。请打开完整的 .jlife 文件，而不是其中的一部分。</translation>
    </message>
    <message>
        <source>It is damaged or cut off.</source>
        <translation>文件已损坏或被截断。</translation>
    </message>
    <message>
        <source>Variant 1</source>
        <translation>方案 1</translation>
    </message>
    <message>
        <source>Not proved</source>
        <translation>未能证实</translation>
    </message>
    <message>
        <source>Its notch and loads were copied from “%1”, and do not follow later changes there. The life is a median, with no factor.</source>
        <translation>其缺口和载荷复制自“%1”，不随那里此后的修改而变。寿命为中值，未除任何系数。</translation>
    </message>
</context>
<context>
    <name>publishing</name>
    <message>
        <source>Series %1</source>
        <translation>系列 %1</translation>
    </message>
    <message>
        <source>It is damaged: its report&apos;s tables have no rows.</source>
        <translation>文件已损坏：报告的表格行数为零。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Working, in the appendix</source>
        <translation>计算过程（附录）</translation>
    </message>
    <message>
        <source>%1 (superseded)</source>
        <translation>%1（已被取代）</translation>
    </message>
</context>
<context>
    <name>qualification</name>
    <message>
        <source>Oscillators</source>
        <translation>振子</translation>
    </message>
    <message>
        <source>The magnification at resonance, 1/(2ζ).</source>
        <translation>共振时的放大倍数，1/(2ζ)。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Natural frequencies</source>
        <translation>固有频率</translation>
    </message>
    <message>
        <source>Blank takes even steps across the load&apos;s band.</source>
        <translation>留空则在载荷频带内均匀取点。</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>Only its slope matters when loads are compared.</source>
        <translation>比较载荷时只有斜率起作用。</translation>
    </message>
    <message>
        <source>Stiffness K, MPa/mm</source>
        <translation>刚度 K，MPa/mm</translation>
    </message>
    <message>
        <source>The stress for each mm of an oscillator&apos;s relative displacement. It scales the whole FDS.</source>
        <translation>振子每毫米相对位移对应的应力。它使整条 FDS 按比例变化。</translation>
    </message>
    <message>
        <source>Each obeys z″ + 2ζωz′ + ω²z = −a. The SRS is the peak of its absolute acceleration, and the ERS that of ω²z.</source>
        <translation>各振子满足 z″ + 2ζωz′ + ω²z = −a。SRS 为其绝对加速度的峰值，ERS 为 ω²z 的峰值。</translation>
    </message>
    <message>
        <source>Magnification</source>
        <translation>放大倍数</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>阻尼</translation>
    </message>
    <message>
        <source>Fatigue damage spectrum</source>
        <translation>疲劳损伤谱</translation>
    </message>
    <message>
        <source>a PSD&apos;s is that of a narrow band</source>
        <translation>PSD 的损伤按窄带计</translation>
    </message>
    <message>
        <source>Natural frequency</source>
        <translation>固有频率</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Peak, or 3σ</source>
        <translation>峰值或 3σ</translation>
    </message>
    <message>
        <source>Dirlik</source>
        <translation>Dirlik</translation>
    </message>
    <message>
        <source>Rainflow</source>
        <translation>雨流</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Damage, all events</source>
        <translation>全部项目的损伤</translation>
    </message>
    <message>
        <source>There is no verdict: the rainflow count is too uncertain to tell a pass from a failure.</source>
        <translation>不作判定：雨流计数的不确定度太大，无法区分通过与不通过。</translation>
    </message>
    <message>
        <source>Life, campaigns</source>
        <translation>寿命，整套试验次数</translation>
    </message>
    <message>
        <source>Sum over the events</source>
        <translation>各项目之和</translation>
    </message>
    <message>
        <source>A random event counts with the greater of Dirlik&apos;s damage and rainflow&apos;s.</source>
        <translation>随机项目取 Dirlik 损伤与雨流损伤中的较大者。</translation>
    </message>
    <message>
        <source>Miner&apos;s rule</source>
        <translation>Miner 法则</translation>
    </message>
    <message>
        <source>Most damage from</source>
        <translation>损伤主要来自</translation>
    </message>
    <message>
        <source>Critical place</source>
        <translation>危险部位</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Damage by event</source>
        <translation>各项目的损伤</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Test campaign</source>
        <translation>整套试验</translation>
    </message>
    <message>
        <source>Random, sine and shock tests on each axis, summed to one verdict.</source>
        <translation>各轴向的随机、正弦和冲击试验，累加后给出一个结论。</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>结构</translation>
    </message>
    <message>
        <source>Stress from</source>
        <translation>应力来源</translation>
    </message>
    <message>
        <source>Load × modes</source>
        <translation>载荷 × 模态</translation>
    </message>
    <message>
        <source>Load × joint model</source>
        <translation>载荷 × 连接件模型</translation>
    </message>
    <message>
        <source>How the base&apos;s acceleration becomes the nominal stress at the hole.</source>
        <translation>由基础加速度得到孔处名义应力的方式。</translation>
    </message>
    <message>
        <source>damping ratio</source>
        <translation>阻尼比</translation>
    </message>
    <message>
        <source>Gain X</source>
        <translation>增益 X</translation>
    </message>
    <message>
        <source>Gain Y</source>
        <translation>增益 Y</translation>
    </message>
    <message>
        <source>Gain Z</source>
        <translation>增益 Z</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>Each mode&apos;s static nominal stress at one place, for 1 g along each axis.</source>
        <translation>沿各轴 1 g 时，各模态在同一部位的静态名义应力。</translation>
    </message>
    <message>
        <source>Joint model</source>
        <translation>连接件模型</translation>
    </message>
    <message>
        <source>Joint models</source>
        <translation>连接模型</translation>
    </message>
    <message>
        <source>“%1” repeats an axis, or has not the holes and probes of the first row.</source>
        <translation>“%1”的轴向重复，或其孔和测点与第一行不同。</translation>
    </message>
    <message>
        <source>“%1” must name each axis once, and only those that have gains or a joint model.</source>
        <translation>“%1”中每个轴只能出现一次，且该轴须有增益或连接模型。</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>A PSD needs a time, and a shock takes a count. Each is done on every axis named, such as “XZ”. Blank takes all.</source>
        <translation>PSD 需给出时间，冲击给出次数。每项在所列各轴（如“XZ”）上各做一次，留空则为全部轴。</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Give the structure for at least one axis.</source>
        <translation>请至少给出一个轴向的结构。</translation>
    </message>
    <message>
        <source>There are no loads: add a row.</source>
        <translation>没有载荷：请添加一行。</translation>
    </message>
    <message>
        <source>The joint model&apos;s modes end at %1, but this load reaches %2. Ask it for more modes.</source>
        <translation>连接模型的模态止于 %1，而此载荷达到 %2。请增加其模态数。</translation>
    </message>
    <message>
        <source>The transfer function does not cover the sine, from %1 to %2 Hz.</source>
        <translation>传递函数未覆盖正弦的范围，即 %1 至 %2 Hz。</translation>
    </message>
    <message>
        <source>The sweep is too fast for the mode at %1 to reach its steady state (η = %2). The test then does less damage than is shown.</source>
        <translation>扫频过快，%1 处的模态达不到稳态（η = %2）。试验的实际损伤小于所示值。</translation>
    </message>
    <message>
        <source>The dwell lies %1 % beside the mode at %2. On the resonance, where a test usually holds it, the life may be far shorter.</source>
        <translation>驻留频率偏离 %2 处的模态 %1 %。试验通常跟踪共振点，那时寿命可能短得多。</translation>
    </message>
    <message>
        <source>A shock needs modes, since a table of |H| has no phase.</source>
        <translation>冲击需要模态，因为 |H| 表没有相位。</translation>
    </message>
    <message>
        <source>Margin on life</source>
        <translation>寿命裕度</translation>
    </message>
    <message>
        <source>Allowable damage</source>
        <translation>许用损伤</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>分散系数</translation>
    </message>
    <message>
        <source>Load × transfer</source>
        <translation>载荷 × 传递函数</translation>
    </message>
    <message>
        <source>“%1” is a stress, and no load of the base.</source>
        <translation>“%1”是应力，不是基础载荷。</translation>
    </message>
    <message>
        <source>Give the time under “%1”.</source>
        <translation>请给出“%1”的作用时间。</translation>
    </message>
    <message>
        <source>“%1” is a shock, which takes a count and no time.</source>
        <translation>“%1”是冲击，应给出次数而非时间。</translation>
    </message>
    <message>
        <source>“%1” has no even sample rate.</source>
        <translation>“%1”没有均匀的采样率。</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>量级</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Half-sine</source>
        <translation>半正弦</translation>
    </message>
    <message>
        <source>Terminal-peak sawtooth</source>
        <translation>后峰锯齿</translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation>梯形</translation>
    </message>
    <message>
        <source>The pulse is ideal. A shaker adds small ones before and after it.</source>
        <translation>此为理想脉冲。振动台会在其前后附加小脉冲。</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>The base&apos;s greatest acceleration.</source>
        <translation>基础的最大加速度。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>The whole time of the pulse.</source>
        <translation>脉冲的总持续时间。</translation>
    </message>
    <message>
        <source>Rise</source>
        <translation>上升时间</translation>
    </message>
    <message>
        <source>It falls in the same time.</source>
        <translation>下降时间与之相同。</translation>
    </message>
    <message>
        <source>The rise and the fall take longer than the whole pulse.</source>
        <translation>上升与下降时间之和超过了脉冲总宽度。</translation>
    </message>
    <message>
        <source>Velocity change, m/s</source>
        <translation>速度变化量，m/s</translation>
    </message>
    <message>
        <source>Highest SRS, Q = 10</source>
        <translation>最高 SRS，Q = 10</translation>
    </message>
    <message>
        <source>Acceleration of the base</source>
        <translation>基础加速度</translation>
    </message>
    <message>
        <source>Shock response spectrum, Q = 10</source>
        <translation>冲击响应谱，Q = 10</translation>
    </message>
    <message>
        <source>Shock pulse</source>
        <translation>冲击脉冲</translation>
    </message>
    <message>
        <source>A half-sine, sawtooth or trapezoid, with its shock response spectrum.</source>
        <translation>半正弦、锯齿或梯形脉冲及其冲击响应谱。</translation>
    </message>
    <message>
        <source>Kind of load</source>
        <translation>载荷类型</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>正弦</translation>
    </message>
    <message>
        <source>Shock</source>
        <translation>冲击</translation>
    </message>
    <message>
        <source>A record</source>
        <translation>实测记录</translation>
    </message>
    <message>
        <source>Of the base.</source>
        <translation>作用于基础。</translation>
    </message>
    <message>
        <source>The acceleration at the base.</source>
        <translation>基础处的加速度。</translation>
    </message>
    <message>
        <source>Load PSD</source>
        <translation>载荷 PSD</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>The peaks and the damage grow with it.</source>
        <translation>峰值和损伤随之增大。</translation>
    </message>
    <message>
        <source>Sine test</source>
        <translation>正弦试验</translation>
    </message>
    <message>
        <source>Shocks</source>
        <translation>冲击次数</translation>
    </message>
    <message>
        <source>Each rings down before the next.</source>
        <translation>每次冲击的余振衰减完后才有下一次。</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>Other loads, drawn on the same plots. A PSD needs a time, and a shock takes a count.</source>
        <translation>画在同一图中的其他载荷。PSD 需给出时间，冲击给出次数。</translation>
    </message>
    <message>
        <source>“%1” has an offset of %2, which acts as a step at its start.</source>
        <translation>“%1”有 %2 的偏置，相当于起点处的一个阶跃。</translation>
    </message>
    <message>
        <source>“%1” sweeps too fast for the lowest oscillators to reach the steady state that is shown.</source>
        <translation>“%1”扫频过快，最低频的振子达不到所示的稳态。</translation>
    </message>
    <message>
        <source>Under “%1” the lowest oscillators make under 100 cycles, too few for the ERS&apos;s formula.</source>
        <translation>在“%1”下，最低频振子的循环不足 100 次，不适用 ERS 公式。</translation>
    </message>
    <message>
        <source>SRS, negative</source>
        <translation>SRS，负向</translation>
    </message>
    <message>
        <source>Highest ERS</source>
        <translation>最高 ERS</translation>
    </message>
    <message>
        <source>At</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Highest SRS</source>
        <translation>最高 SRS</translation>
    </message>
    <message>
        <source>The ERS of a PSD is a typical peak, which is crossed once in the time on average. It is no bound.</source>
        <translation>PSD 的 ERS 是典型峰值，在该时间内平均被穿越一次，并非上限。</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>Extreme response</source>
        <translation>极值响应</translation>
    </message>
    <message>
        <source>Fatigue damage</source>
        <translation>疲劳损伤</translation>
    </message>
    <message>
        <source>Shock response</source>
        <translation>冲击响应</translation>
    </message>
    <message>
        <source>Response spectra</source>
        <translation>响应谱</translation>
    </message>
    <message>
        <source>SRS, ERS and FDS of PSDs, sweeps, pulses and records, side by side.</source>
        <translation>并列比较 PSD、扫频、脉冲和记录的 SRS、ERS 与 FDS。</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>加速度</translation>
    </message>
    <message>
        <source>The acceleration of the base.</source>
        <translation>基础的加速度。</translation>
    </message>
    <message>
        <source>Nominal stress</source>
        <translation>名义应力</translation>
    </message>
    <message>
        <source>End of the pulse</source>
        <translation>脉冲结束</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>The widest cycles of one shock</source>
        <translation>一次冲击中幅度最大的循环</translation>
    </message>
    <message>
        <source>Each mode is followed in time until it has rung down, and the shock is counted as a block that repeats.</source>
        <translation>在时域中跟踪各模态直至余振衰减完，并把冲击作为重复的载荷块计数。</translation>
    </message>
    <message>
        <source>Damage of one shock</source>
        <translation>一次冲击的损伤</translation>
    </message>
    <message>
        <source>Life, shocks</source>
        <translation>寿命，冲击次数</translation>
    </message>
    <message>
        <source>Damage of %1 shocks</source>
        <translation>%1 次冲击的损伤</translation>
    </message>
    <message>
        <source>Peak, %1</source>
        <translation>峰值，%1</translation>
    </message>
    <message>
        <source>Peak stress</source>
        <translation>峰值应力</translation>
    </message>
    <message>
        <source>Stress under one shock</source>
        <translation>一次冲击下的应力</translation>
    </message>
    <message>
        <source>Shock life</source>
        <translation>冲击寿命</translation>
    </message>
    <message>
        <source>Peak stress and damage under shock pulses and their ringing.</source>
        <translation>冲击脉冲及其余振下的峰值应力和损伤。</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>A sweep</source>
        <translation>扫频</translation>
    </message>
    <message>
        <source>A dwell</source>
        <translation>驻留</translation>
    </message>
    <message>
        <source>Through a band of frequencies, or at one.</source>
        <translation>扫过一个频带，或停在一个频率。</translation>
    </message>
    <message>
        <source>Or stroke</source>
        <translation>或行程</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>谱形</translation>
    </message>
    <message>
        <source>Log-log between rows, with a step where two share a frequency. The stroke is the displacement from peak to peak.</source>
        <translation>各行之间按双对数插值，两行频率相同处为台阶。行程为峰峰位移。</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>参数扫描</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>The same time in each octave, or in each hertz.</source>
        <translation>每倍频程用时相同，或每赫兹用时相同。</translation>
    </message>
    <message>
        <source>Octaves a minute</source>
        <translation>每分钟倍频程数</translation>
    </message>
    <message>
        <source>The rate of the sweep.</source>
        <translation>扫频速率。</translation>
    </message>
    <message>
        <source>Hertz a second</source>
        <translation>每秒赫兹数</translation>
    </message>
    <message>
        <source>Sweeps, one way</source>
        <translation>单程扫频次数</translation>
    </message>
    <message>
        <source>A standard&apos;s sweep cycle, up and back, is two.</source>
        <translation>标准中往返一次的扫频循环计为两次。</translation>
    </message>
    <message>
        <source>Often that of a resonance.</source>
        <translation>常取某个共振频率。</translation>
    </message>
    <message>
        <source>Half the way from peak to peak.</source>
        <translation>峰峰值的一半。</translation>
    </message>
    <message>
        <source>The time at that frequency.</source>
        <translation>在该频率上的时间。</translation>
    </message>
    <message>
        <source>Give either the peak or the stroke.</source>
        <translation>请给出峰值或行程二者之一。</translation>
    </message>
    <message>
        <source>The frequencies must rise.</source>
        <translation>频率必须递增。</translation>
    </message>
    <message>
        <source>A sweep needs two different frequencies.</source>
        <translation>扫频需要两个不同的频率。</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>起始频率</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>终止频率</translation>
    </message>
    <message>
        <source>Highest peak</source>
        <translation>最高峰值</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>Longest stroke</source>
        <translation>最大行程</translation>
    </message>
    <message>
        <source>A dwell at one frequency, or sweeps along a profile.</source>
        <translation>在一个频率上驻留，或沿谱形扫频。</translation>
    </message>
    <message>
        <source>A dwell or sweeps of the base.</source>
        <translation>基础的驻留或扫频。</translation>
    </message>
    <message>
        <source>Nominal amplitude</source>
        <translation>名义幅值</translation>
    </message>
    <message>
        <source>Fatigue limit</source>
        <translation>疲劳极限</translation>
    </message>
    <message>
        <source>Stress in the steady state</source>
        <translation>稳态应力</translation>
    </message>
    <message>
        <source>Damage, summed along the sweep</source>
        <translation>沿扫频累加的损伤</translation>
    </message>
    <message>
        <source>The amplitude at each frequency is that of the steady state, S = A·|H|.</source>
        <translation>各频率的幅值取稳态值，S = A·|H|。</translation>
    </message>
    <message>
        <source>Greatest amplitude</source>
        <translation>最大幅值</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>在 %1</translation>
    </message>
    <message>
        <source>Life at that amplitude</source>
        <translation>该幅值下的寿命</translation>
    </message>
    <message>
        <source>∫ f/(ḟ·N(S)) df</source>
        <translation>∫ f/(ḟ·N(S)) df</translation>
    </message>
    <message>
        <source>Damage in %1</source>
        <translation>%1 内的损伤</translation>
    </message>
    <message>
        <source>Sine life</source>
        <translation>正弦寿命</translation>
    </message>
    <message>
        <source>Damage and life under a sine dwell or sweeps.</source>
        <translation>正弦驻留或扫频下的损伤和寿命。</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Or a sine</source>
        <translation>或正弦</translation>
    </message>
    <message>
        <source>Events of the mission</source>
        <translation>任务的各项目</translation>
    </message>
    <message>
        <source>Their damage is summed. A PSD needs a time, a sine or a record is repeated for its own, and a shock takes a count.</source>
        <translation>各项损伤相加。PSD 需给出时间，正弦或记录按所给时间重复，冲击给出次数。</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>The time on the shaker, for each axis.</source>
        <translation>每个轴向在振动台上的时间。</translation>
    </message>
    <message>
        <source>Most break points</source>
        <translation>最多拐点数</translation>
    </message>
    <message>
        <source>Fewer points are raised until they cover the mission&apos;s damage. Blank keeps one for each oscillator.</source>
        <translation>减少拐点后将其抬高，直至覆盖任务损伤。留空则每个振子一个点。</translation>
    </message>
    <message>
        <source>Shock to survive</source>
        <translation>须承受的冲击</translation>
    </message>
    <message>
        <source>Test peaks that stay under its own are acceptable.</source>
        <translation>不超过其峰值的试验峰值可以接受。</translation>
    </message>
    <message>
        <source>Give each row one load.</source>
        <translation>每行请给出一个载荷。</translation>
    </message>
    <message>
        <source>The mission has no events: choose a load and give its time.</source>
        <translation>任务没有项目：请选择载荷并给出时间。</translation>
    </message>
    <message>
        <source>The mission&apos;s damage is zero, or beyond the range of numbers. Check its levels and the stiffness.</source>
        <translation>任务损伤为零或超出数值范围。请检查其量级和刚度。</translation>
    </message>
    <message>
        <source>at %1 Hz</source>
        <translation>在 %1 Hz 处</translation>
    </message>
    <message>
        <source>between %1 and %2 Hz</source>
        <translation>在 %1 至 %2 Hz 之间</translation>
    </message>
    <message>
        <source>Least damage, test/mission</source>
        <translation>最小损伤比，试验/任务</translation>
    </message>
    <message>
        <source>Highest ERS, test/mission</source>
        <translation>最高 ERS 比，试验/任务</translation>
    </message>
    <message>
        <source>The test does too little damage %1, down to %2 % of the mission&apos;s.</source>
        <translation>试验%1损伤不足，最低仅为任务的 %2 %。</translation>
    </message>
    <message>
        <source>Cover it with 12 break points</source>
        <translation>用 12 个拐点覆盖</translation>
    </message>
    <message>
        <source>The test&apos;s ERS is above the mission&apos;s and any shock&apos;s %1, so it may break what service would not. A longer test cures that.</source>
        <translation>试验的 ERS %1高于任务和冲击的值，可能造成使用中不会出现的破坏。延长试验可避免。</translation>
    </message>
    <message>
        <source>The test&apos;s ERS is under the mission&apos;s %1, so those peak loads go untested.</source>
        <translation>试验的 ERS %1低于任务的值，这些峰值载荷未得到考核。</translation>
    </message>
    <message>
        <source>Slope k</source>
        <translation>斜率 k</translation>
    </message>
    <message>
        <source>Test level</source>
        <translation>试验量级</translation>
    </message>
    <message>
        <source>Slope and Q</source>
        <translation>斜率与 Q</translation>
    </message>
    <message>
        <source>The test for other slopes and Q</source>
        <translation>其他斜率和 Q 下的试验谱</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Make it a spectrum</source>
        <translation>转为功率谱</translation>
    </message>
    <message>
        <source>%1, test</source>
        <translation>%1，试验</translation>
    </message>
    <message>
        <source>Break points for a controller</source>
        <translation>供控制仪使用的拐点</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Break points of the test</source>
        <translation>试验谱的拐点</translation>
    </message>
    <message>
        <source>The test, and the mission&apos;s spectra</source>
        <translation>试验谱与任务的各谱</translation>
    </message>
    <message>
        <source>Test PSD</source>
        <translation>试验 PSD</translation>
    </message>
    <message>
        <source>Test FDS</source>
        <translation>试验 FDS</translation>
    </message>
    <message>
        <source>Test ERS</source>
        <translation>试验 ERS</translation>
    </message>
    <message>
        <source>Shock ERS</source>
        <translation>冲击 ERS</translation>
    </message>
    <message>
        <source>Mission and test, by natural frequency</source>
        <translation>任务与试验，按固有频率</translation>
    </message>
    <message>
        <source>A test&apos;s PSD needs at least two frequencies.</source>
        <translation>试验的 PSD 至少需要两个频率。</translation>
    </message>
    <message>
        <source>The test equals the mission&apos;s damage, with no factor for scatter. It assumes a linear structure that fails in one way.</source>
        <translation>试验损伤等于任务损伤，不含分散系数。假定结构为线性且只有一种失效模式。</translation>
    </message>
    <message>
        <source>The test&apos;s PSD</source>
        <translation>试验的 PSD</translation>
    </message>
    <message>
        <source>The mission&apos;s FDS is the sum of its events&apos;, and its ERS their envelope.</source>
        <translation>任务的 FDS 为各项目之和，ERS 为其包络。</translation>
    </message>
    <message>
        <source>First guess</source>
        <translation>初值</translation>
    </message>
    <message>
        <source>Miles&apos;s RMS, inverted</source>
        <translation>由 Miles 均方根反解</translation>
    </message>
    <message>
        <source>Each further step</source>
        <translation>其后每一步</translation>
    </message>
    <message>
        <source>until the error no longer falls</source>
        <translation>直至误差不再减小</translation>
    </message>
    <message>
        <source>√(∫ G df)</source>
        <translation>√(∫ G df)</translation>
    </message>
    <message>
        <source>Test tailoring</source>
        <translation>试验剪裁</translation>
    </message>
    <message>
        <source>The short random test that does a whole mission&apos;s damage.</source>
        <translation>与整个任务损伤相同的短时随机试验。</translation>
    </message>
    <message>
        <source>K, MPa/mm</source>
        <translation>K，MPa/mm</translation>
    </message>
    <message>
        <source>Axes that no event shakes, and that add no damage: %1.</source>
        <translation>没有任何事件激励、因而不计损伤的轴：%1。</translation>
    </message>
    <message>
        <source>A joint model for each axis, or one item that knows them all. The place with the greatest sum is rated.</source>
        <translation>每个轴一个连接件模型，或一个包含各轴的条目。评定损伤之和最大的位置。</translation>
    </message>
    <message>
        <source>Test levels for other slopes and Q</source>
        <translation>其他斜率和 Q 下的试验量级</translation>
    </message>
</context>
<context>
    <name>records</name>
    <message>
        <source>The file is cut off or damaged: its header does not fit what follows.</source>
        <translation>文件被截断或已损坏：文件头与其后内容不符。</translation>
    </message>
    <message>
        <source>The file holds no channel of two or more samples.</source>
        <translation>文件中没有含两个及以上采样点的通道。</translation>
    </message>
    <message>
        <source>“%1” is in “%2”. A modulus is only for a strain, and a gain only for a unit that is not the table&apos;s.</source>
        <translation>“%1”的单位是“%2”。模量仅用于应变，增益仅用于与表格不同的单位。</translation>
    </message>
    <message>
        <source>A gain must not be zero, and a modulus must be above it.</source>
        <translation>增益不能为零，模量必须大于零。</translation>
    </message>
    <message>
        <source>“%1” is a strain. Give the modulus.</source>
        <translation>“%1”是应变。请给出模量。</translation>
    </message>
    <message>
        <source>The strain was multiplied by %1, as for a stress in one direction.</source>
        <translation>已按单向应力将应变乘以 %1。</translation>
    </message>
    <message>
        <source>“%1” has no unit, and was taken to be in %2.</source>
        <translation>“%1”没有单位，已按 %2 处理。</translation>
    </message>
    <message>
        <source>“%1” has no unit. Give the gain that turns it into %2.</source>
        <translation>“%1”没有单位。请给出把它换算为 %2 的增益。</translation>
    </message>
    <message>
        <source>“%1” is in “%2”. Give the gain that turns it into %3, or choose another quantity.</source>
        <translation>“%1”的单位是“%2”。请给出把它换算为 %3 的增益，或另选物理量。</translation>
    </message>
    <message>
        <source>“%1” has over %2 samples, which is the most that can be read.</source>
        <translation>“%1”的采样点超过可读取的上限 %2。</translation>
    </message>
    <message>
        <source>“%1” is %2, which does not suit this table.</source>
        <translation>“%1”是%2，不适用于此表。</translation>
    </message>
    <message>
        <source>a history in time</source>
        <translation>时间历程</translation>
    </message>
    <message>
        <source>a function of frequency</source>
        <translation>频率的函数</translation>
    </message>
    <message>
        <source>Sample %1 of “%2” is no number.</source>
        <translation>“%2”的第 %1 个采样点不是数值。</translation>
    </message>
    <message>
        <source>The step between the samples of “%1” is not above zero.</source>
        <translation>“%1”的采样间隔不大于零。</translation>
    </message>
    <message>
        <source>Name the sheet after the file, as in book.xlsx#%1.</source>
        <translation>请在文件名后指定工作表，如 book.xlsx#%1。</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Its segments differ in their channels or their rates.</source>
        <translation>其各段的通道或采样率不同。</translation>
    </message>
    <message>
        <source>Line %1 has no X value.</source>
        <translation>第 %1 行没有 X 值。</translation>
    </message>
    <message>
        <source>JointLife</source>
        <translation>JointLife</translation>
    </message>
    <message>
        <source>Its header has no number for %1.</source>
        <translation>文件头中没有 %1 的数值。</translation>
    </message>
    <message>
        <source>Of RPC III files, only binary time histories can be read.</source>
        <translation>RPC III 文件中只能读取二进制时间历程。</translation>
    </message>
    <message>
        <source>It has data of the type %1, which cannot be read.</source>
        <translation>其中有无法读取的数据类型 %1。</translation>
    </message>
    <message>
        <source>Its DAQmx data has several scalers or buffers. Save it scaled.</source>
        <translation>其 DAQmx 数据有多个换算器或缓冲区。请保存为已换算的数据。</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>斜率</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>多项式</translation>
    </message>
    <message>
        <source>Its scale of the kind “%1” cannot be applied. Save it scaled.</source>
        <translation>无法应用“%1”类型的换算。请保存为已换算的数据。</translation>
    </message>
    <message>
        <source>Its binary numbers are not in the IEEE format.</source>
        <translation>其二进制数不是 IEEE 格式。</translation>
    </message>
    <message>
        <source>Its abscissa is in “%1”, which is no time or frequency.</source>
        <translation>其横坐标单位为“%1”，不是时间或频率。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>There are no rows of data.</source>
        <translation>没有数据行。</translation>
    </message>
</context>
<context>
    <name>report</name>
    <message>
        <source>Cannot make the folder %1.</source>
        <translation>无法创建文件夹 %1。</translation>
    </message>
    <message>
        <source>JointLife %1, %2</source>
        <translation>JointLife %1，%2</translation>
    </message>
    <message>
        <source>JointLife </source>
        <translation>JointLife </translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Word</translation>
    </message>
    <message>
        <source>A report&apos;s name must end in .pdf, .docx or .html, but is “%1”.</source>
        <translation>报告的文件名须以 .pdf、.docx 或 .html 结尾，但现为“%1”。</translation>
    </message>
    <message>
        <source>The method&apos;s record: %1</source>
        <translation>方法的验证情况：%1</translation>
    </message>
</context>
<context>
    <name>results</name>
    <message>
        <source>“%1” is not a force. The file is damaged or cut off.</source>
        <translation>“%1”不是力的数值。文件已损坏或被截断。</translation>
    </message>
    <message>
        <source>the file ends before the solver&apos;s END OF JOB, so it is cut off.</source>
        <translation>文件在求解器的 END OF JOB 之前就已结束，说明已被截断。</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1，第 %2 行</translation>
    </message>
    <message>
        <source>the row does not have the columns of an MSC, NX or MYSTRAN force balance.</source>
        <translation>该行的各列不符合 MSC、NX 或 MYSTRAN 的节点力平衡格式。</translation>
    </message>
    <message>
        <source>the solver stopped with an error: %1</source>
        <translation>求解器因错误而停止：%1</translation>
    </message>
    <message>
        <source>%1: the force balances are of modes, or of another solution that is not linear static. Run SOL 101.</source>
        <translation>%1：节点力平衡来自模态分析或线性静力以外的其他求解。请运行 SOL 101。</translation>
    </message>
    <message>
        <source>%1: the file ends without a grid point force balance. Add “GPFORCE = ALL” above the first SUBCASE, %2, and solve again.</source>
        <translation>%1：直到文件结束都没有节点力平衡。请在第一个 SUBCASE 之前添加“GPFORCE = ALL”，%2，然后重新求解。</translation>
    </message>
    <message>
        <source>with “PARAM,POST,-1” in the bulk data</source>
        <translation>并在模型数据中加入“PARAM,POST,-1”</translation>
    </message>
    <message>
        <source>without PLOT or PUNCH</source>
        <translation>不要带 PLOT 或 PUNCH</translation>
    </message>
    <message>
        <source>subcase %1 comes twice.</source>
        <translation>工况 %1 出现了两次。</translation>
    </message>
    <message>
        <source>grid %1 is not in the model, so these results belong to another.</source>
        <translation>节点 %1 不在模型中，说明这些结果属于另一个模型。</translation>
    </message>
    <message>
        <source>grid %1 comes twice in subcase %2. Only linear static results can be used.</source>
        <translation>节点 %1 在工况 %2 中出现了两次。只能使用线性静力结果。</translation>
    </message>
    <message>
        <source>the model has no %1 %2 at grid %3, so these results belong to another.</source>
        <translation>模型在节点 %3 处没有 %1 %2，说明这些结果属于另一个模型。</translation>
    </message>
    <message>
        <source>the line does not end, so this is not a text file.</source>
        <translation>该行没有行尾，说明这不是文本文件。</translation>
    </message>
    <message>
        <source>the file ends inside its table %1, so it is cut off.</source>
        <translation>文件在表 %1 的中间结束，说明已被截断。</translation>
    </message>
    <message>
        <source>%1, byte %2</source>
        <translation>%1，第 %2 字节</translation>
    </message>
    <message>
        <source>the file ends inside a record, so it is cut off.</source>
        <translation>文件在一条记录的中间结束，说明已被截断。</translation>
    </message>
    <message>
        <source>a marker was expected. The file is damaged, or no OP2.</source>
        <translation>此处应为标记。文件已损坏，或不是 OP2。</translation>
    </message>
    <message>
        <source>a record&apos;s two lengths differ, so the file is damaged.</source>
        <translation>记录的首尾两个长度不一致，说明文件已损坏。</translation>
    </message>
    <message>
        <source>Excel</source>
        <translation>Excel</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>计算过程</translation>
    </message>
    <message>
        <source>All values</source>
        <translation>全部数值</translation>
    </message>
    <message>
        <source>%1 has a line that does not end, so it is not a text file.</source>
        <translation>%1 中有一行没有结尾，因此它不是文本文件。</translation>
    </message>
    <message>
        <source>Total mass =</source>
        <translation>Total mass =</translation>
    </message>
    <message>
        <source>a mode&apos;s table comes twice, or its eigenvalue is not listed. Solve one subcase at a time.</source>
        <translation>某阶模态的表出现了两次，或其特征值未列出。请每次只求解一个工况。</translation>
    </message>
    <message>
        <source>a result is not a number, so the file is damaged.</source>
        <translation>某个结果不是数字，文件已损坏。</translation>
    </message>
    <message>
        <source>a table ends inside a row, so the file is damaged.</source>
        <translation>某个表在一行中间结束，文件已损坏。</translation>
    </message>
</context>
<context>
    <name>shaker</name>
    <message>
        <source>An oscillator at %1 Hz lies above half the sample rate of %2 Hz.</source>
        <translation>%1 Hz 的振子高于采样率 %2 Hz 的一半。</translation>
    </message>
    <message>
        <source>The response to the pulse takes over %1 steps. Check its width and the damping.</source>
        <translation>脉冲响应需要 %1 步以上。请检查脉冲宽度和阻尼。</translation>
    </message>
    <message>
        <source>Tailoring needs an S-N curve of one slope: a power law with no fatigue limit.</source>
        <translation>剪裁需要单一斜率的 S-N 曲线：无疲劳极限的幂函数。</translation>
    </message>
</context>
<context>
    <name>shell</name>
    <message>
        <source>It must be over %1, to leave room for the rest.</source>
        <translation>必须大于 %1，以便为其余部分留出空间。</translation>
    </message>
    <message>
        <source>The mesh would have over %1 nodes. Choose a larger element size.</source>
        <translation>网格节点将超过 %1 个。请选择更大的单元尺寸。</translation>
    </message>
    <message>
        <source>Washers of %1 do not fit: %2 of them have %3 of flat, with an edge distance of %4.</source>
        <translation>%1 的垫圈放不下：%2 个垫圈只有 %3 的平直段，边距为 %4。</translation>
    </message>
    <message>
        <source>A bolt stands where the gusset is. Put a gusset at each side, or an even number of bolts in a row.</source>
        <translation>有螺栓位于角撑板处。请在两侧各设一块角撑板，或使每排螺栓数为偶数。</translation>
    </message>
</context>
<context>
    <name>solid</name>
    <message>
        <source>One plate has one hole.</source>
        <translation>单块板只有一个孔。</translation>
    </message>
    <message>
        <source>Several rows need the pitch between them.</source>
        <translation>多排时需要给出排距。</translation>
    </message>
    <message>
        <source>The fasteners need their modulus.</source>
        <translation>需要给出紧固件的弹性模量。</translation>
    </message>
    <message>
        <source>The minimum load is over the maximum.</source>
        <translation>最小载荷大于最大载荷。</translation>
    </message>
    <message>
        <source>The solid model takes a lap, or a butt joint with two straps.</source>
        <translation>实体模型适用于搭接或双带板对接。</translation>
    </message>
    <message>
        <source>The solid model takes up to five rows.</source>
        <translation>实体模型最多五排。</translation>
    </message>
    <message>
        <source>The solid model has clamped ends, where the joint has hinged ones.</source>
        <translation>实体模型两端固支，而连接件为铰支。</translation>
    </message>
    <message>
        <source>There are more clearances than rows.</source>
        <translation>间隙的个数多于排数。</translation>
    </message>
    <message>
        <source>Rows without a clearance of their own have %1.</source>
        <translation>未单独给出间隙的排取 %1。</translation>
    </message>
    <message>
        <source>A clearance or interference of over a fifth of the diameter is beyond this model.</source>
        <translation>间隙或干涉量超过直径的五分之一，超出本模型的范围。</translation>
    </message>
    <message>
        <source>The clearance is %1 % of the diameter. Over 5 % the faces slide further than this model follows.</source>
        <translation>间隙为直径的 %1 %。超过 5 % 时，滑移量超出本模型所能跟踪的范围。</translation>
    </message>
    <message>
        <source>%1, row %2</source>
        <translation>%1，第 %2 排</translation>
    </message>
    <message>
        <source>The pin in one plate has no heads, and so takes no preload.</source>
        <translation>单块板中的销没有钉头，不能施加预紧力。</translation>
    </message>
    <message>
        <source>In compression the plates neither straighten nor buckle.</source>
        <translation>受压时板既不被拉直，也不计屈曲。</translation>
    </message>
    <message>
        <source>Flexibility, with any slip</source>
        <translation>柔度（含滑移）</translation>
    </message>
    <message>
        <source>Flexibility, by Huth</source>
        <translation>柔度（Huth）</translation>
    </message>
    <message>
        <source>Flexibility, for load transfer</source>
        <translation>柔度（用于载荷传递）</translation>
    </message>
    <message>
        <source>The solids give a fastener the flexibility %1, where the joint has %2.</source>
        <translation>实体模型给出的紧固件柔度为 %1，而连接件采用 %2。</translation>
    </message>
    <message>
        <source>Use it in the joint</source>
        <translation>用于连接件</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>Described</source>
        <translation>描述方式</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>在此输入</translation>
    </message>
    <message>
        <source>By a joint</source>
        <translation>取自连接件</translation>
    </message>
    <message>
        <source>A joint gives the dimensions, the materials and the spectrum, and so a life.</source>
        <translation>连接件提供尺寸、材料和载荷谱，从而可得寿命。</translation>
    </message>
    <message>
        <source>It is loaded to its spectrum&apos;s maximum, and then to its minimum.</source>
        <translation>先加载到载荷谱的最大值，再卸载到最小值。</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>剪切形式</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>双剪</translation>
    </message>
    <message>
        <source>None: one plate</source>
        <translation>无：单块板</translation>
    </message>
    <message>
        <source>In double shear a lies between two straps b. One plate is gripped on both sides of its hole.</source>
        <translation>双剪时 a 位于两块带板 b 之间。单块板在孔的两侧被夹持。</translation>
    </message>
    <message>
        <source>Rows n</source>
        <translation>排数 n</translation>
    </message>
    <message>
        <source>With one fastener in each.</source>
        <translation>每排一个紧固件。</translation>
    </message>
    <message>
        <source>Row pitch p</source>
        <translation>排距 p</translation>
    </message>
    <message>
        <source>Between rows, along the load. One row needs none.</source>
        <translation>沿载荷方向的排间距离。单排时不需要。</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Of the holes.</source>
        <translation>孔的直径。</translation>
    </message>
    <message>
        <source>Width W</source>
        <translation>宽度 W</translation>
    </message>
    <message>
        <source>Of the plates.</source>
        <translation>板的宽度。</translation>
    </message>
    <message>
        <source>Edge distance e</source>
        <translation>边距 e</translation>
    </message>
    <message>
        <source>From each plate&apos;s end to the nearest row.</source>
        <translation>各板端部到最近一排的距离。</translation>
    </message>
    <message>
        <source>Free length L</source>
        <translation>自由长度 L</translation>
    </message>
    <message>
        <source>From each plate&apos;s outer row to its grip.</source>
        <translation>从各板的最外排到其夹持端。</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Thickness t_a</source>
        <translation>厚度 t_a</translation>
    </message>
    <message>
        <source>The plate that brings the load in.</source>
        <translation>引入载荷的板。</translation>
    </message>
    <message>
        <source>Thickness t_b</source>
        <translation>厚度 t_b</translation>
    </message>
    <message>
        <source>The other plate, or one strap.</source>
        <translation>另一块板，或一块侧板。</translation>
    </message>
    <message>
        <source>Modulus of a</source>
        <translation>板 a 弹性模量</translation>
    </message>
    <message>
        <source>Young&apos;s modulus.</source>
        <translation>弹性模量。</translation>
    </message>
    <message>
        <source>Modulus of b</source>
        <translation>板 b 弹性模量</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio of a</source>
        <translation>a 的泊松比</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio of b</source>
        <translation>b 的泊松比</translation>
    </message>
    <message>
        <source>About 0.33 for aluminium and 0.3 for steel.</source>
        <translation>铝合金约为 0.33，钢约为 0.3。</translation>
    </message>
    <message>
        <source>Fasteners</source>
        <translation>紧固件</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>钉</translation>
    </message>
    <message>
        <source>Elastic, without heads</source>
        <translation>弹性，无钉头</translation>
    </message>
    <message>
        <source>None: an open hole</source>
        <translation>无：开孔</translation>
    </message>
    <message>
        <source>What fills the hole of the one plate.</source>
        <translation>单块板的孔中所装之物。</translation>
    </message>
    <message>
        <source>Modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>Of the fasteners.</source>
        <translation>紧固件的值。</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>钉头</translation>
    </message>
    <message>
        <source>Protruding</source>
        <translation>凸头</translation>
    </message>
    <message>
        <source>Countersunk</source>
        <translation>沉头</translation>
    </message>
    <message>
        <source>A countersink is in the outer face of a. Double shear has none.</source>
        <translation>锪窝位于 a 的外表面。双剪没有锪窝。</translation>
    </message>
    <message>
        <source>Countersink depth</source>
        <translation>埋头深度</translation>
    </message>
    <message>
        <source>The head is flush, and fills it.</source>
        <translation>钉头与板面齐平并填满锪窝。</translation>
    </message>
    <message>
        <source>Clearance</source>
        <translation>间隙</translation>
    </message>
    <message>
        <source>On the diameter, negative for interference. Blank is the joint&apos;s, or none.</source>
        <translation>按直径计，干涉为负。留空则取连接件的值，或无间隙。</translation>
    </message>
    <message>
        <source>Head diameter</source>
        <translation>钉头直径</translation>
    </message>
    <message>
        <source>Of the head and of the nut. Blank assumes 1.6 d.</source>
        <translation>钉头和螺母的直径。留空假定为 1.6 d。</translation>
    </message>
    <message>
        <source>Head height</source>
        <translation>钉头高度</translation>
    </message>
    <message>
        <source>Of the head and of the nut. Blank assumes 0.6 d.</source>
        <translation>钉头和螺母的高度。留空假定为 0.6 d。</translation>
    </message>
    <message>
        <source>Countersink angle</source>
        <translation>锪窝角度</translation>
    </message>
    <message>
        <source>The included angle, where the head is countersunk.</source>
        <translation>沉头时的锥角。</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>Of the fasteners. 0.3 is assumed.</source>
        <translation>紧固件的泊松比。假定为 0.3。</translation>
    </message>
    <message>
        <source>Clearance, row by row</source>
        <translation>各排间隙</translation>
    </message>
    <message>
        <source>From the row that a loads first. A blank row takes the clearance above.</source>
        <translation>从 a 最先加载的一排起。留空的排取上面的间隙。</translation>
    </message>
    <message>
        <source>Clamp-up</source>
        <translation>夹紧</translation>
    </message>
    <message>
        <source>Tightened to</source>
        <translation>拧紧依据</translation>
    </message>
    <message>
        <source>A preload</source>
        <translation>预紧力</translation>
    </message>
    <message>
        <source>A torque</source>
        <translation>力矩</translation>
    </message>
    <message>
        <source>A torque gives the preload T/(K·d).</source>
        <translation>由力矩得到预紧力 T/(K·d)。</translation>
    </message>
    <message>
        <source>Preload</source>
        <translation>预紧力</translation>
    </message>
    <message>
        <source>Each fastener&apos;s tension after assembly. Take the least that will last in service.</source>
        <translation>装配后每个紧固件的拉力。应取使用中能保持的最小值。</translation>
    </message>
    <message>
        <source>Torque T</source>
        <translation>力矩 T</translation>
    </message>
    <message>
        <source>On each nut.</source>
        <translation>作用于每个螺母。</translation>
    </message>
    <message>
        <source>Nut factor K</source>
        <translation>扭矩系数 K</translation>
    </message>
    <message>
        <source>0.2 is assumed, the usual value for dry steel threads.</source>
        <translation>假定为 0.2，即干燥钢螺纹的常用值。</translation>
    </message>
    <message>
        <source>Friction μ</source>
        <translation>摩擦系数 μ</translation>
    </message>
    <message>
        <source>Coulomb&apos;s coefficient, for all faces.</source>
        <translation>库仑摩擦系数，用于所有接触面。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Maximum load</source>
        <translation>最大载荷</translation>
    </message>
    <message>
        <source>The tension in a.</source>
        <translation>a 中的拉力。</translation>
    </message>
    <message>
        <source>Minimum load</source>
        <translation>最小载荷</translation>
    </message>
    <message>
        <source>What the load then falls to. It may be blank.</source>
        <translation>随后载荷降到的值。可以留空。</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Coarse</source>
        <translation>粗</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>Fine</source>
        <translation>细</translation>
    </message>
    <message>
        <source>16, 24 or 32 elements round each hole. The next coarser mesh gives the mesh error.</source>
        <translation>每个孔周围 16、24 或 32 个单元。网格误差由粗一级的网格得出。</translation>
    </message>
    <message>
        <source>The critical one</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Hole shown</source>
        <translation>显示的孔</translation>
    </message>
    <message>
        <source>The one whose bore is plotted.</source>
        <translation>绘制其孔壁应力的孔。</translation>
    </message>
    <message>
        <source>Deflection</source>
        <translation>挠度</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>大</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>小</translation>
    </message>
    <message>
        <source>With large deflection the load straightens a single lap, and lessens its bending.</source>
        <translation>大挠度时载荷将单搭接拉直，使弯曲减小。</translation>
    </message>
    <message>
        <source>The coarser mesh did not converge, so the mesh error is not known.</source>
        <translation>较粗的网格未收敛，故网格误差未知。</translation>
    </message>
    <message>
        <source>Mesh error</source>
        <translation>网格误差</translation>
    </message>
    <message>
        <source>Mesh error of the peak</source>
        <translation>峰值的网格误差</translation>
    </message>
    <message>
        <source>The structural stress changes by %1 % from the next coarser mesh.</source>
        <translation>与粗一级的网格相比，结构应力变化 %1 %。</translation>
    </message>
    <message>
        <source>Slip load</source>
        <translation>滑移载荷</translation>
    </message>
    <message>
        <source>Clamp compliance</source>
        <translation>夹紧柔度</translation>
    </message>
    <message>
        <source>Bending over tension, in a</source>
        <translation>a 中弯曲与拉伸之比</translation>
    </message>
    <message>
        <source>Carried by friction</source>
        <translation>摩擦承担</translation>
    </message>
    <message>
        <source>Safe life, flights</source>
        <translation>安全寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Median life, flights</source>
        <translation>中值寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Safe life</source>
        <translation>安全寿命</translation>
    </message>
    <message>
        <source>Median life</source>
        <translation>中值寿命</translation>
    </message>
    <message>
        <source>Margin on life</source>
        <translation>寿命裕度</translation>
    </message>
    <message>
        <source>The solid model</source>
        <translation>实体模型</translation>
    </message>
    <message>
        <source>27-node bricks with hard contact, node to node. The joint is assembled without friction, and then loaded.</source>
        <translation>27 节点六面体单元，点对点硬接触。先无摩擦装配，再加载。</translation>
    </message>
    <message>
        <source>Elements round a hole</source>
        <translation>孔周单元数</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>自由度数</translation>
    </message>
    <message>
        <source>Contact points</source>
        <translation>接触点数</translation>
    </message>
    <message>
        <source>Newton iterations</source>
        <translation>牛顿迭代次数</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>力矩</translation>
    </message>
    <message>
        <source>Nut factor</source>
        <translation>扭矩系数</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Friction coefficient</source>
        <translation>摩擦系数</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>钉排</translation>
    </message>
    <message>
        <source>Faying surfaces</source>
        <translation>贴合面数</translation>
    </message>
    <message>
        <source>nominal: the plates thin under load, and lose some preload</source>
        <translation>名义值：板受载变薄，预紧力有所损失</translation>
    </message>
    <message>
        <source>Peak hoop stress</source>
        <translation>最大周向应力</translation>
    </message>
    <message>
        <source>Structural stress</source>
        <translation>结构应力</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>伸长</translation>
    </message>
    <message>
        <source>Extension at the minimum</source>
        <translation>最小载荷时的伸长</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Highest stress at</source>
        <translation>最高应力位置</translation>
    </message>
    <message>
        <source>CalculiX deck</source>
        <translation>CalculiX 输入文件</translation>
    </message>
    <message>
        <source>Solid joint</source>
        <translation>实体连接件</translation>
    </message>
    <message>
        <source>The joint in 3D solids with contact: what preload, friction and clearance do.</source>
        <translation>带接触的三维实体连接件：预紧力、摩擦和间隙的作用。</translation>
    </message>
    <message>
        <source>Life by the solid model, at hole %1</source>
        <translation>按实体模型的寿命，孔 %1</translation>
    </message>
    <message>
        <source>The structural hoop stress is the straight line through the thickness that has the same force and moment, with its bending averaged over 30° each way. The place round the hole with the most damage is taken.</source>
        <translation>结构环向应力是沿厚度合力与合力矩相同的直线分布，其弯曲部分在两侧各 30° 内取平均。取孔周损伤最大的位置。</translation>
    </message>
    <message>
        <source>Kt of the curve</source>
        <translation>曲线的 Kt</translation>
    </message>
    <message>
        <source>Kt of the open hole</source>
        <translation>开孔的 Kt</translation>
    </message>
    <message>
        <source>Notch radius</source>
        <translation>缺口半径</translation>
    </message>
    <message>
        <source>Notch support, Kf over Kt</source>
        <translation>缺口支撑，Kf 与 Kt 之比</translation>
    </message>
    <message>
        <source>Peterson</source>
        <translation>Peterson</translation>
    </message>
    <message>
        <source>Factor on the structural stress</source>
        <translation>结构应力的系数</translation>
    </message>
    <message>
        <source>Solid model</source>
        <translation>实体模型</translation>
    </message>
    <message>
        <source>Angle from +x</source>
        <translation>自 +x 起的角度</translation>
    </message>
    <message>
        <source>From the faying face</source>
        <translation>距贴合面</translation>
    </message>
    <message>
        <source>Hoop stress</source>
        <translation>周向应力</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>孔壁</translation>
    </message>
    <message>
        <source>Hole %1, unrolled, at the maximum load</source>
        <translation>最大载荷下孔 %1 的孔壁展开图</translation>
    </message>
    <message>
        <source>Structural stress round hole %1</source>
        <translation>孔 %1 周围的结构应力</translation>
    </message>
    <message>
        <source>Through the thickness, at %1°</source>
        <translation>沿厚度分布，%1° 处</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>加载</translation>
    </message>
    <message>
        <source>Force on a</source>
        <translation>a 所受的力</translation>
    </message>
    <message>
        <source>Friction, all rows</source>
        <translation>各排摩擦力之和</translation>
    </message>
    <message>
        <source>Bearing, row %1</source>
        <translation>挤压，第 %1 排</translation>
    </message>
    <message>
        <source>Unloading</source>
        <translation>卸载</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Load against extension</source>
        <translation>载荷—伸长曲线</translation>
    </message>
    <message>
        <source>What carries the load</source>
        <translation>载荷由谁承担</translation>
    </message>
    <message>
        <source>Safe life, in flights</source>
        <translation>安全寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Safe life, in cycles</source>
        <translation>安全寿命（循环数）</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求值</translation>
    </message>
    <message>
        <source>Handbook</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Beside the joint&apos;s own lives</source>
        <translation>与连接件自身的寿命对比</translation>
    </message>
    <message>
        <source>Plate a</source>
        <translation>板 a</translation>
    </message>
    <message>
        <source>Upper strap</source>
        <translation>上带板</translation>
    </message>
    <message>
        <source>Plate b</source>
        <translation>板 b</translation>
    </message>
    <message>
        <source>Lower strap</source>
        <translation>下带板</translation>
    </message>
    <message>
        <source>Assembled</source>
        <translation>装配完成</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>加载至 %1</translation>
    </message>
    <message>
        <source>Down to %1</source>
        <translation>卸载至 %1</translation>
    </message>
    <message>
        <source>Largest principal stress</source>
        <translation>最大主应力</translation>
    </message>
    <message>
        <source>σx, along the load</source>
        <translation>σx，沿载荷方向</translation>
    </message>
    <message>
        <source>σz, through the stack</source>
        <translation>σz，沿叠层方向</translation>
    </message>
    <message>
        <source>Von Mises stress</source>
        <translation>von Mises 应力</translation>
    </message>
    <message>
        <source>Stick, slip or open</source>
        <translation>黏着、滑移或张开</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>张开</translation>
    </message>
    <message>
        <source>Slipping</source>
        <translation>滑移</translation>
    </message>
    <message>
        <source>Sticking</source>
        <translation>黏着</translation>
    </message>
    <message>
        <source>Faying pressure</source>
        <translation>贴合面压力</translation>
    </message>
    <message>
        <source>Bearing pressure</source>
        <translation>挤压压力</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>接触</translation>
    </message>
    <message>
        <source>%1, at min</source>
        <translation>%1（最小载荷）</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>排</translation>
    </message>
    <message>
        <source>Bearing on a</source>
        <translation>a 的挤压力</translation>
    </message>
    <message>
        <source>Bearing on b</source>
        <translation>b 的挤压力</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>摩擦力</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>拉伸</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>Structural</source>
        <translation>结构应力</translation>
    </message>
    <message>
        <source>Mean at 90°</source>
        <translation>90° 处平均</translation>
    </message>
    <message>
        <source>Faying face</source>
        <translation>贴合面</translation>
    </message>
    <message>
        <source>Mid-thickness</source>
        <translation>厚度中面</translation>
    </message>
    <message>
        <source>Outer face</source>
        <translation>外表面</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Row&apos;s load</source>
        <translation>该排载荷</translation>
    </message>
    <message>
        <source>By springs</source>
        <translation>弹簧模型</translation>
    </message>
    <message>
        <source>Handbook θ</source>
        <translation>手册 θ</translation>
    </message>
    <message>
        <source>Handbook SSF</source>
        <translation>手册 SSF</translation>
    </message>
    <message>
        <source>Solids against the handbook, without α and β</source>
        <translation>实体模型与手册对比（不含 α 和 β）</translation>
    </message>
    <message>
        <source>The stiffness of a body is singular. Check the moduli and the proportions.</source>
        <translation>某零件的刚度矩阵奇异。请检查弹性模量和比例。</translation>
    </message>
    <message>
        <source>The contact does not converge in assembly, so there is no result. Check the preload and the fit.</source>
        <translation>装配时接触不收敛，故没有结果。请检查预紧力和配合。</translation>
    </message>
    <message>
        <source>The contact does not converge beyond a load of %1, so there is no result. A lower friction coefficient, or another mesh, may help.</source>
        <translation>载荷超过 %1 后接触不收敛，故没有结果。减小摩擦系数或更换网格可能有帮助。</translation>
    </message>
    <message>
        <source>%1 leaves too little room round %2, whose diameter is %3.</source>
        <translation>%1使%2周围的余量过小，其直径为 %3。</translation>
    </message>
    <message>
        <source>The width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>The length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>The edge distance</source>
        <translation>端距</translation>
    </message>
    <message>
        <source>The pitch</source>
        <translation>排距</translation>
    </message>
    <message>
        <source>%1 is %2 diameters. The mesh reaches from 1/%3 to %4.</source>
        <translation>%1为 %2 倍直径。网格的适用范围为 1/%3 到 %4。</translation>
    </message>
    <message>
        <source>The solid model has no countersink in double shear.</source>
        <translation>实体模型的双剪没有锪窝。</translation>
    </message>
    <message>
        <source>The countersink (%1) must leave a twentieth of its plate&apos;s thickness (%2).</source>
        <translation>锪窝（%1）须留下板厚（%2）的二十分之一。</translation>
    </message>
    <message>
        <source>the hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>the countersink</source>
        <translation>锪窝</translation>
    </message>
    <message>
        <source>The thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>The head (%1) must be wider than the hole (%2).</source>
        <translation>钉头（%1）须大于孔（%2）。</translation>
    </message>
    <message>
        <source>the head</source>
        <translation>钉头</translation>
    </message>
    <message>
        <source>The head&apos;s height</source>
        <translation>钉头高度</translation>
    </message>
    <message>
        <source>The length to the grip (%1) must be more than the edge distance (%2).</source>
        <translation>到夹持端的长度（%1）须大于边距（%2）。</translation>
    </message>
    <message>
        <source>The length to the grip is over 2000 thicknesses.</source>
        <translation>到夹持端的长度超过板厚的 2000 倍。</translation>
    </message>
    <message>
        <source>Friction carries %1 % of %2. Such a joint tends to crack by fretting near the head&apos;s rim, which this model does not rate. So nothing passes.</source>
        <translation>摩擦承担了%2的 %1 %。这样的连接件往往在钉头边缘附近因微动而开裂，本模型不作评定，故不判为通过。</translation>
    </message>
    <message>
        <source>the load&apos;s range</source>
        <translation>载荷变程</translation>
    </message>
    <message>
        <source>the load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Life of the hole only</source>
        <translation>仅为孔的寿命</translation>
    </message>
    <message>
        <source>Mean through the thickness</source>
        <translation>沿厚度平均</translation>
    </message>
    <message>
        <source>The solid model was made without friction.</source>
        <translation>该实体模型建立时未含摩擦。</translation>
    </message>
    <message>
        <source>The hoop stress peaks at %1, well over the structural %2 that the life rests on. The life may be too long, so nothing passes.</source>
        <translation>环向应力峰值为 %1，远高于寿命所依据的结构应力 %2。寿命可能偏长，故不判为通过。</translation>
    </message>
    <message>
        <source>Stress, with the sharpest peaks capped</source>
        <translation>应力（最尖锐的峰值已截去）</translation>
    </message>
    <message>
        <source>Largest stress range</source>
        <translation>最大应力范围</translation>
    </message>
</context>
<context>
    <name>solvers</name>
    <message>
        <source>The modes did not converge. Ask for fewer, or check the joint&apos;s stiffnesses and masses.</source>
        <translation>模态求解不收敛。请减少模态数，或检查连接件的刚度和质量。</translation>
    </message>
    <message>
        <source>The count of the modes could not be proved. Ask for another number, or check the joint&apos;s stiffnesses and masses.</source>
        <translation>未能证实模态的个数。请改用其他阶数，或检查连接的刚度和质量。</translation>
    </message>
    <message>
        <source>The joint&apos;s stiffnesses and masses are too far apart to be solved. Check their units.</source>
        <translation>连接件的刚度和质量相差过于悬殊，无法求解。请检查其单位。</translation>
    </message>
    <message>
        <source>The pin&apos;s contact did not converge in %1 iterations. Try another mesh, or a slightly different fit.</source>
        <translation>钉的接触在 %1 次迭代内未收敛。请换一种网格，或略微改变配合。</translation>
    </message>
    <message>
        <source>This mesh is too coarse for %1 modes. Ask for fewer, or choose a smaller element size.</source>
        <translation>此网格过粗，不足以求 %1 阶模态。请减少模态数，或减小单元尺寸。</translation>
    </message>
</context>
<context>
    <name>spectral</name>
    <message>
        <source>The damage is beyond the range of numbers. Check the units of the stress and the S-N curve.</source>
        <translation>损伤超出数值范围。请检查应力和 S-N 曲线的单位。</translation>
    </message>
    <message>
        <source>The spectrum is too wide to simulate: it reaches %1 Hz, but its mean frequency is %2 Hz.</source>
        <translation>谱过宽，无法模拟：其频率高达 %1 Hz，而平均频率为 %2 Hz。</translation>
    </message>
    <message>
        <source>The spectrum&apos;s moments are beyond the range of numbers. Check its units.</source>
        <translation>谱矩超出数值范围。请检查谱的单位。</translation>
    </message>
    <message>
        <source>A slope in dB/octave cannot reach 0 Hz.</source>
        <translation>以 dB/oct 给出的斜率不能延伸到 0 Hz。</translation>
    </message>
    <message>
        <source>The slope leads to %1 times the row&apos;s PSD. A slope describes the segment that ends at its row; give one of the two.</source>
        <translation>由斜率得到的值是该行 PSD 的 %1 倍。斜率描述的是终止于该行的线段；两者请只给其一。</translation>
    </message>
    <message>
        <source>The spectrum is beyond the range of numbers.</source>
        <translation>谱超出数值范围。</translation>
    </message>
    <message>
        <source>A PSD and its frequency cannot be negative: %1 at %2 Hz.</source>
        <translation>PSD 及其频率不能为负：%2 Hz 处为 %1。</translation>
    </message>
    <message>
        <source>The frequencies are out of order: %1 Hz follows %2 Hz.</source>
        <translation>频率顺序有误：%1 Hz 排在 %2 Hz 之后。</translation>
    </message>
    <message>
        <source>A spectrum needs at least two different frequencies.</source>
        <translation>谱至少需要两个不同的频率。</translation>
    </message>
    <message>
        <source>A slope describes the segment that ends at its row, so the first row can have none.</source>
        <translation>斜率描述的是止于该行的线段，故第一行不能有斜率。</translation>
    </message>
    <message>
        <source>The PSD at %1 Hz is missing.</source>
        <translation>缺少 %1 Hz 处的 PSD。</translation>
    </message>
    <message>
        <source>The sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>The window must be an even number of samples, from 8 to the history&apos;s %1.</source>
        <translation>窗长必须为偶数个采样点，介于 8 与时间历程的点数 %1 之间。</translation>
    </message>
    <message>
        <source>The spectrum&apos;s mean square</source>
        <translation>谱的均方值</translation>
    </message>
    <message>
        <source>Narrow band</source>
        <translation>窄带法</translation>
    </message>
    <message>
        <source>Bendat (1964)</source>
        <translation>Bendat (1964)</translation>
    </message>
    <message>
        <source>Dirlik</source>
        <translation>Dirlik</translation>
    </message>
    <message>
        <source>Dirlik (1985)</source>
        <translation>Dirlik (1985)</translation>
    </message>
    <message>
        <source>Tovo-Benasciutti</source>
        <translation>Tovo-Benasciutti</translation>
    </message>
    <message>
        <source>Benasciutti and Tovo (2005)</source>
        <translation>Benasciutti 和 Tovo（2005）</translation>
    </message>
    <message>
        <source>Zhao-Baker</source>
        <translation>Zhao-Baker</translation>
    </message>
    <message>
        <source>Zhao and Baker (1992)</source>
        <translation>Zhao 和 Baker（1992）</translation>
    </message>
    <message>
        <source>Park</source>
        <translation>Park</translation>
    </message>
    <message>
        <source>Park, Choung and Kim (2014)</source>
        <translation>Park、Choung 和 Kim（2014）</translation>
    </message>
    <message>
        <source>Wang</source>
        <translation>Wang</translation>
    </message>
    <message>
        <source>Wang Mingzhu, as printed in the vibration SSF paper, eq. 5</source>
        <translation>Wang Mingzhu，按振动 SSF 论文式 5 所印</translation>
    </message>
    <message>
        <source>Wang, adjusted</source>
        <translation>Wang（修正）</translation>
    </message>
    <message>
        <source>JointLife&apos;s unpublished amendment of Wang</source>
        <translation>JointLife 对 Wang 模型的修正，未发表</translation>
    </message>
    <message>
        <source>Steinberg</source>
        <translation>Steinberg</translation>
    </message>
    <message>
        <source>Steinberg&apos;s three bands</source>
        <translation>Steinberg 三区间法</translation>
    </message>
    <message>
        <source>Wirsching-Light</source>
        <translation>Wirsching-Light</translation>
    </message>
    <message>
        <source>Wirsching and Light (1980)</source>
        <translation>Wirsching 和 Light（1980）</translation>
    </message>
    <message>
        <source>Ortiz-Chen</source>
        <translation>Ortiz-Chen</translation>
    </message>
    <message>
        <source>Ortiz and Chen (1987)</source>
        <translation>Ortiz 和 Chen（1987）</translation>
    </message>
    <message>
        <source>Benasciutti and Tovo (2004)</source>
        <translation>Benasciutti 和 Tovo（2004）</translation>
    </message>
    <message>
        <source>Single moment</source>
        <translation>单矩法</translation>
    </message>
    <message>
        <source>Lutes and Larsen (1990)</source>
        <translation>Lutes 和 Larsen（1990）</translation>
    </message>
    <message>
        <source>Rainflow</source>
        <translation>雨流</translation>
    </message>
    <message>
        <source>Simulated Gaussian histories, counted as in ASTM E1049</source>
        <translation>模拟的高斯时间历程，按 ASTM E1049 计数</translation>
    </message>
    <message>
        <source>γ₂ = %1 is below its limit of 0.13</source>
        <translation>γ₂ = %1，低于其下限 0.13</translation>
    </message>
    <message>
        <source>its half-normal term has a negative width</source>
        <translation>其半正态项的宽度为负</translation>
    </message>
    <message>
        <source>it needs a single-slope S-N curve, with no limit and no Walker or handbook mean stress</source>
        <translation>它要求单一斜率的 S-N 曲线，且无疲劳极限，不用 Walker 或手册的平均应力修正</translation>
    </message>
    <message>
        <source>its fit fails at an S-N exponent of %1</source>
        <translation>S-N 指数为 %1 时其拟合式失效</translation>
    </message>
    <message>
        <source>its coefficients are undefined for this spectrum</source>
        <translation>其系数对此谱无定义</translation>
    </message>
    <message>
        <source>its density has a negative weight, and so would the life</source>
        <translation>其概率密度含负权重，寿命也将为负</translation>
    </message>
    <message>
        <source>The modal table has no modes.</source>
        <translation>模态表中没有模态。</translation>
    </message>
    <message>
        <source>A mode&apos;s frequency</source>
        <translation>模态频率</translation>
    </message>
    <message>
        <source>The damping is %1. An undamped mode has no finite response.</source>
        <translation>阻尼为 %1。无阻尼模态的响应不是有限值。</translation>
    </message>
    <message>
        <source>The transfer function (%1 to %2 Hz) and the load (%3 to %4 Hz) have no frequencies in common.</source>
        <translation>传递函数（%1 至 %2 Hz）与载荷（%3 至 %4 Hz）没有共同的频率范围。</translation>
    </message>
    <message>
        <source>The response is beyond the range of numbers. Check the units of the load and the transfer function.</source>
        <translation>响应超出数值范围。请检查载荷和传递函数的单位。</translation>
    </message>
    <message>
        <source>A steady kurtosis must be under %1.</source>
        <translation>均匀形式的峭度必须小于 %1。</translation>
    </message>
    <message>
        <source>Rice</source>
        <translation>Rice</translation>
    </message>
    <message>
        <source>Rice (1945), the envelope of sines in noise</source>
        <translation>Rice (1945)，噪声中正弦的包络</translation>
    </message>
    <message>
        <source>The corner must lie under half the sample rate of %1 Hz.</source>
        <translation>截止频率必须低于采样率 %1 Hz 的一半。</translation>
    </message>
</context>
<context>
    <name>ssf</name>
    <message>
        <source>Pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>What the fastener passes at this hole.</source>
        <translation>紧固件在该孔传递的载荷。</translation>
    </message>
    <message>
        <source>Bypass</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>What passes the hole. Tension is positive.</source>
        <translation>绕过孔的载荷。拉为正。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>For one hole, across the pin load.</source>
        <translation>按一个孔计，垂直于钉传载荷方向。</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Of the plate.</source>
        <translation>板的尺寸。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Of the hole.</source>
        <translation>孔的尺寸。</translation>
    </message>
    <message>
        <source>Bending</source>
        <translation>弯曲</translation>
    </message>
    <message>
        <source>The secondary bending stress at the net section&apos;s surface.</source>
        <translation>净截面表面的次弯曲应力。</translation>
    </message>
    <message>
        <source>Bending Kt</source>
        <translation>弯曲 Kt</translation>
    </message>
    <message>
        <source>On the net section. Blank takes Pilkey&apos;s fit.</source>
        <translation>基于净截面。留空则取 Pilkey 拟合式。</translation>
    </message>
    <message>
        <source>Transverse</source>
        <translation>横向</translation>
    </message>
    <message>
        <source>The load across the pin load. Tension is positive.</source>
        <translation>垂直于钉传载荷的载荷。拉为正。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Along the pin load: what the transverse load acts over.</source>
        <translation>沿钉传载荷方向，即横向载荷的作用长度。</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Typed or pasted</source>
        <translation>输入或粘贴</translation>
    </message>
    <message>
        <source>From load transfer</source>
        <translation>取自载荷传递分析</translation>
    </message>
    <message>
        <source>It gives the loads and the dimensions.</source>
        <translation>提供载荷和尺寸。</translation>
    </message>
    <message>
        <source>Both plates</source>
        <translation>两块板</translation>
    </message>
    <message>
        <source>Plate a</source>
        <translation>板 a</translation>
    </message>
    <message>
        <source>Plate b</source>
        <translation>板 b</translation>
    </message>
    <message>
        <source>Whose holes are ranked.</source>
        <translation>对哪块板上的孔排序。</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Net: equivalent SSF</source>
        <translation>净截面：等效 SSF</translation>
    </message>
    <message>
        <source>Gross: classic SSF</source>
        <translation>毛截面：经典 SSF</translation>
    </message>
    <message>
        <source>What σref and Ktg are taken on. The peak stress, the ranking and the life are the same on both.</source>
        <translation>σref 和 Ktg 所基于的截面。两种取法的峰值应力、排序和寿命相同。</translation>
    </message>
    <message>
        <source>A blank cell takes the value for every hole, from the form.</source>
        <translation>空白单元格取表单中各孔通用的值。</translation>
    </message>
    <message>
        <source>For every hole</source>
        <translation>各孔通用</translation>
    </message>
    <message>
        <source>Hole and fastener</source>
        <translation>孔与紧固件</translation>
    </message>
    <message>
        <source>The %1 is missing: give it for this hole, or for every hole.</source>
        <translation>缺少%1：请为该孔给出，或给出各孔通用的值。</translation>
    </message>
    <message>
        <source>pin load</source>
        <translation>钉传载荷</translation>
    </message>
    <message>
        <source>bypass load</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>Hole %1</source>
        <translation>孔 %1</translation>
    </message>
    <message>
        <source>The joint is in single shear, but has no secondary bending. The life can then be 5 to 10 times too long. Give the bending stress, or 0 if the joint is held flat.</source>
        <translation>该连接为单剪，却没有次弯曲应力，寿命可能因此偏长 5 至 10 倍。请给出弯曲应力；若连接被约束而保持平直，则填 0。</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Ktg</source>
        <translation>Ktg</translation>
    </message>
    <message>
        <source>Ktb</source>
        <translation>Ktb</translation>
    </message>
    <message>
        <source>SSF·σref</source>
        <translation>SSF·σref</translation>
    </message>
    <message>
        <source>With gaps the rows share other loads differently: these SSFs hold only at the joint&apos;s own load, and not for a spectrum that scales it.</source>
        <translation>有间隙时，各排的载荷分配随载荷大小而变：这些 SSF 仅在连接件自身的载荷下成立，不适用于按比例缩放该载荷的载荷谱。</translation>
    </message>
    <message>
        <source>Plate a is in double shear, where θ is lower. Rate it alone, with that row, to take the credit.</source>
        <translation>板 a 为双剪，其 θ 较低。若要计入这一有利因素，请选用双剪那一行单独评定板 a。</translation>
    </message>
    <message>
        <source>θ is taken for double shear, but %1 in single shear, where it is higher.</source>
        <translation>θ 按双剪选取，但%1单剪，单剪的 θ 更高。</translation>
    </message>
    <message>
        <source>the joint is</source>
        <translation>该连接件为</translation>
    </message>
    <message>
        <source>each strap bears</source>
        <translation>每块侧板的挤压属于</translation>
    </message>
    <message>
        <source>Hole %1 has no SSF, and is left out of any life: σref (%2) and σmax (%3) are not both tensile.</source>
        <translation>孔 %1 没有 SSF，不参与任何寿命计算：σref（%2）和 σmax（%3）并非都是拉应力。</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Holes by severity</source>
        <translation>各孔（按严重程度排序）</translation>
    </message>
    <message>
        <source>The peak at hole %1</source>
        <translation>孔 %1 的峰值应力</translation>
    </message>
    <message>
        <source>On the gross section</source>
        <translation>基于毛截面</translation>
    </message>
    <message>
        <source>On the net section</source>
        <translation>基于净截面</translation>
    </message>
    <message>
        <source>SSF of holes</source>
        <translation>孔的 SSF</translation>
    </message>
    <message>
        <source>The stress severity factor of each hole of a joint, ranked.</source>
        <translation>连接件各孔的应力严重系数及其排序。</translation>
    </message>
    <message>
        <source>First</source>
        <translation>首孔</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>中间</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>末孔</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>The mean stress that bypasses the hole, as if there were no hole.</source>
        <translation>绕过孔的平均应力，按无孔计算。</translation>
    </message>
    <message>
        <source>Stress σx</source>
        <translation>应力 σx</translation>
    </message>
    <message>
        <source>Stress σy</source>
        <translation>应力 σy</translation>
    </message>
    <message>
        <source>Shear stress τ</source>
        <translation>剪应力 τ</translation>
    </message>
    <message>
        <source>From x, anticlockwise.</source>
        <translation>自 x 轴起，逆时针为正。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>细节</translation>
    </message>
    <message>
        <source>Diameter d</source>
        <translation>直径 d</translation>
    </message>
    <message>
        <source>Width W</source>
        <translation>宽度 W</translation>
    </message>
    <message>
        <source>For one hole. It sets Ktb and the reference stress.</source>
        <translation>按一个孔计。用于确定 Ktb 和参考应力。</translation>
    </message>
    <message>
        <source>Thickness t</source>
        <translation>厚度 t</translation>
    </message>
    <message>
        <source>Angle φ from x; the other half repeats it</source>
        <translation>自 x 轴量起的角度 φ；另一半与此相同</translation>
    </message>
    <message>
        <source>Hoop stress</source>
        <translation>周向应力</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Far field, by Kirsch</source>
        <translation>远场应力，Kirsch 解</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>挤压</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>Load along x</source>
        <translation>x 向载荷</translation>
    </message>
    <message>
        <source>Load along y</source>
        <translation>y 向载荷</translation>
    </message>
    <message>
        <source>Reference stress</source>
        <translation>参考应力</translation>
    </message>
    <message>
        <source>eq. 2</source>
        <translation>式 2</translation>
    </message>
    <message>
        <source>Biaxial SSF: %1</source>
        <translation>双轴 SSF：%1</translation>
    </message>
    <message>
        <source>Zhang, Yao and Ye (2009), for an infinite plate. Angles are in degrees from x.</source>
        <translation>Zhang、Yao 和 Ye（2009），针对无限大板。角度自 x 轴量起，单位为度。</translation>
    </message>
    <message>
        <source>Hole diameter</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Stress along x</source>
        <translation>x 向应力</translation>
    </message>
    <message>
        <source>Stress along y</source>
        <translation>y 向应力</translation>
    </message>
    <message>
        <source>Shear stress</source>
        <translation>剪应力</translation>
    </message>
    <message>
        <source>Its angle</source>
        <translation>载荷方向角</translation>
    </message>
    <message>
        <source>Bearing peak</source>
        <translation>挤压峰值</translation>
    </message>
    <message>
        <source>Where the next line is greatest</source>
        <translation>下一行取最大值的位置</translation>
    </message>
    <message>
        <source>Peak stress</source>
        <translation>峰值应力</translation>
    </message>
    <message>
        <source>eq. 1, whose angle is measured 90° away</source>
        <translation>式 1，其角度起点相差 90°</translation>
    </message>
    <message>
        <source>Stress severity factor</source>
        <translation>应力严重系数</translation>
    </message>
    <message>
        <source>eq. 3</source>
        <translation>式 3</translation>
    </message>
    <message>
        <source>There is no SSF: %1.</source>
        <translation>没有 SSF：%1。</translation>
    </message>
    <message>
        <source>shear alone gives no reference stress</source>
        <translation>纯剪切给不出参考应力</translation>
    </message>
    <message>
        <source>the hole&apos;s edge is nowhere in tension</source>
        <translation>孔边处处不受拉</translation>
    </message>
    <message>
        <source>σref leaves the shear out, so the SSF and a life from it depend on the choice of axes. The peak does not. Give the stresses in their principal axes.</source>
        <translation>σref 不含剪应力，故 SSF 及由它求得的寿命与坐标轴的选取有关，而峰值应力与之无关。请按主轴方向给出应力。</translation>
    </message>
    <message>
        <source>This form is for a wide plate. At d/W = %1 the open-hole part is %2 % low under σx.</source>
        <translation>此形式适用于宽板。d/W = %1 时，σx 作用下的空孔部分偏低 %2 %。</translation>
    </message>
    <message>
        <source>Hole edge</source>
        <translation>孔边</translation>
    </message>
    <message>
        <source>Hoop stress round the edge</source>
        <translation>孔边周向应力</translation>
    </message>
    <message>
        <source>Biaxial SSF</source>
        <translation>双轴 SSF</translation>
    </message>
    <message>
        <source>A hole in a wide plate under σx, σy, shear and a pin load at any angle.</source>
        <translation>宽板上的孔，承受 σx、σy、剪应力和任意方向的钉传载荷。</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>直接输入</translation>
    </message>
    <message>
        <source>From rated holes</source>
        <translation>取自已评定的孔</translation>
    </message>
    <message>
        <source>One typed SSF, or every hole of an SSF analysis.</source>
        <translation>直接输入一个 SSF，或取 SSF 分析中的全部孔。</translation>
    </message>
    <message>
        <source>Value of the SSF</source>
        <translation>SSF 值</translation>
    </message>
    <message>
        <source>On the net section, as the S-N curves are.</source>
        <translation>与 S-N 曲线一样，基于净截面。</translation>
    </message>
    <message>
        <source>σref at factor 1</source>
        <translation>系数为 1 时的 σref</translation>
    </message>
    <message>
        <source>The net-section stress that a spectrum of load factors multiplies.</source>
        <translation>与载荷系数谱相乘的净截面应力。</translation>
    </message>
    <message>
        <source>Each hole&apos;s SSF and σref, always taken on the net section.</source>
        <translation>各孔的 SSF 和 σref，始终基于净截面。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>One block of cycles, which repeats until failure.</source>
        <translation>一个载荷块，重复施加直至破坏。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>S-N curves</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>A family is interpolated at Kt = SSF. A single curve is entered with SSF·σref over its Kt.</source>
        <translation>曲线族在 Kt = SSF 处插值。单条曲线则以 SSF·σref 除以其 Kt 查取。</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Allowable damage</source>
        <translation>许用损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s sum at failure. The classic value is 1.</source>
        <translation>破坏时的 Miner 累积损伤。经典取值为 1。</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>分散系数</translation>
    </message>
    <message>
        <source>The life is divided by it. 1 gives the median life.</source>
        <translation>寿命将除以此系数。取 1 得到中值寿命。</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>块数</translation>
    </message>
    <message>
        <source>Test lives</source>
        <translation>试验寿命</translation>
    </message>
    <message>
        <source>Their mean is compared with the life before any factor.</source>
        <translation>其平均值与未计任何系数的寿命作比较。</translation>
    </message>
    <message>
        <source>“%1” has no hole with an SSF.</source>
        <translation>“%1”中没有具有 SSF 的孔。</translation>
    </message>
    <message>
        <source>“%1” gives stresses, which suit one hole only. For several, give its levels as load factors.</source>
        <translation>“%1”给出的是应力，只适用于单个孔。用于多个孔时，请以载荷系数给出各级。</translation>
    </message>
    <message>
        <source>The damage is beyond the range of numbers. Check the units of the spectrum.</source>
        <translation>损伤超出数值范围。请检查载荷谱的单位。</translation>
    </message>
    <message>
        <source>Damage in one block</source>
        <translation>每块损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s rule</source>
        <translation>Miner 法则</translation>
    </message>
    <message>
        <source>Life in blocks</source>
        <translation>寿命（块数）</translation>
    </message>
    <message>
        <source>Time of a block</source>
        <translation>每块时间</translation>
    </message>
    <message>
        <source>Flights in a block</source>
        <translation>每块飞行次数</translation>
    </message>
    <message>
        <source>Life in flights</source>
        <translation>寿命（飞行次数）</translation>
    </message>
    <message>
        <source>Flights</source>
        <translation>飞行次数</translation>
    </message>
    <message>
        <source>Life in cycles</source>
        <translation>寿命（循环数）</translation>
    </message>
    <message>
        <source>Test mean, blocks</source>
        <translation>试验均值（块数）</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Load level</source>
        <translation>载荷级</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Cycles n</source>
        <translation>循环数 n</translation>
    </message>
    <message>
        <source>Life N</source>
        <translation>寿命 N</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Share of the damage</source>
        <translation>损伤占比</translation>
    </message>
    <message>
        <source>Amplitude, net section</source>
        <translation>净截面幅值</translation>
    </message>
    <message>
        <source>Kt %1</source>
        <translation>Kt %1</translation>
    </message>
    <message>
        <source>At the SSF, %1</source>
        <translation>SSF = %1 时</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>载荷级</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>S-N curve at Kt = SSF, as fully reversed</source>
        <translation>Kt = SSF 的 S-N 曲线，折算为对称循环</translation>
    </message>
    <message>
        <source>S-N curve, fully reversed</source>
        <translation>S-N 曲线（对称循环）</translation>
    </message>
    <message>
        <source>Damage by level</source>
        <translation>各级损伤</translation>
    </message>
    <message>
        <source>The curve for the milder Kt %1 gives a shorter life, %2 blocks: the family is not to be trusted at these stresses.</source>
        <translation>较小的 Kt %1 的曲线反而给出更短的寿命（%2 块）：该曲线族在此应力水平下不可信。</translation>
    </message>
    <message>
        <source>The highest nominal stress (%1) is over the mildest curve&apos;s amplitude for 10⁴ cycles (%2). Check it against the static strength.</source>
        <translation>最高名义应力（%1）超过了 Kt 最小的曲线在 10⁴ 次循环时的幅值（%2）。请对照静强度校核。</translation>
    </message>
    <message>
        <source>Some cycles are wholly compressive. A loaded hole is still pulled by its pin then, which a typed SSF cannot show. Link the rated holes.</source>
        <translation>有些循环全程受压。此时受载孔仍被销钉拉伸，而输入的 SSF 无法反映这一点。请链接已评定的孔。</translation>
    </message>
    <message>
        <source>S-N curve for hole %1</source>
        <translation>孔 %1 的 S-N 曲线</translation>
    </message>
    <message>
        <source>S-N curve at the SSF</source>
        <translation>该 SSF 下的 S-N 曲线</translation>
    </message>
    <message>
        <source>Stress severity factor, net section</source>
        <translation>应力严重系数（净截面）</translation>
    </message>
    <message>
        <source>Kt of the curve&apos;s specimens</source>
        <translation>曲线试件的 Kt</translation>
    </message>
    <message>
        <source>Factor on the nominal stress</source>
        <translation>名义应力的放大系数</translation>
    </message>
    <message>
        <source>Stress at a load factor of 1</source>
        <translation>载荷系数为 1 时的应力</translation>
    </message>
    <message>
        <source>S at N, Kt %1</source>
        <translation>N 对应的 S，Kt %1</translation>
    </message>
    <message>
        <source>SSF, net</source>
        <translation>SSF（净截面）</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Curve extrapolated</source>
        <translation>曲线为外推</translation>
    </message>
    <message>
        <source>Life by hole</source>
        <translation>各孔寿命</translation>
    </message>
    <message>
        <source>The family is read at the SSF, so “Read at Kt” has no effect here.</source>
        <translation>曲线族按 SSF 读取，所填的读取 Kt 在此不起作用。</translation>
    </message>
    <message>
        <source>The S-N curve is extrapolated for %1 other %2.</source>
        <translation>另有 %1 个%2的 S-N 曲线为外推所得。</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Damage by level, at the critical hole</source>
        <translation>危险孔的各级损伤</translation>
    </message>
    <message>
        <source>Spectrum life by SSF</source>
        <translation>SSF 法谱载寿命</translation>
    </message>
    <message>
        <source>The life of rated holes under a flight spectrum, by the nominal stress method.</source>
        <translation>用名义应力法计算已评定的孔在飞行载荷谱下的寿命。</translation>
    </message>
    <message>
        <source>Open hole, gross section</source>
        <translation>空孔，毛截面</translation>
    </message>
    <message>
        <source>Open hole, net section</source>
        <translation>空孔，净截面</translation>
    </message>
    <message>
        <source>Net area over gross</source>
        <translation>净面积与毛面积之比</translation>
    </message>
    <message>
        <source>Peterson (second-hand)</source>
        <translation>Peterson（转引）</translation>
    </message>
    <message>
        <source>Secondary bending, net section</source>
        <translation>次弯曲，净截面</translation>
    </message>
    <message>
        <source>Its Kt</source>
        <translation>其 Kt</translation>
    </message>
    <message>
        <source>Pilkey, or Reissner outside 1 ≤ d/t ≤ 7 (second-hand)</source>
        <translation>Pilkey；超出 1 ≤ d/t ≤ 7 时用 Reissner（转引）</translation>
    </message>
    <message>
        <source>d/W = %1 lies outside Pilkey&apos;s bending fit (up to 0.3).</source>
        <translation>d/W = %1 超出 Pilkey 弯曲拟合式的范围（至 0.3）。</translation>
    </message>
    <message>
        <source>Transverse load</source>
        <translation>横向载荷</translation>
    </message>
    <message>
        <source>Length that it acts over</source>
        <translation>作用长度</translation>
    </message>
    <message>
        <source>Jarfall and Niu, gross section</source>
        <translation>Jarfall 和 Niu，毛截面</translation>
    </message>
    <message>
        <source>Zhang, Yao and Ye (2009), eq. 7</source>
        <translation>Zhang、Yao 和 Ye（2009），式 7</translation>
    </message>
    <message>
        <source>Tension that is left at the edge</source>
        <translation>孔边余下的拉应力</translation>
    </message>
    <message>
        <source>45 % of the pin&apos;s own, or Kirsch&apos;s on the line of the compression</source>
        <translation>销钉自身应力的 45 %，或压缩方向上的 Kirsch 解</translation>
    </message>
    <message>
        <source>The true peak is about %1, %2° from the pin load, where this formula does not look: it gives %3. Use the biaxial form or the hole model.</source>
        <translation>真实峰值约为 %1，位于偏离钉传载荷 %2° 处，而本公式不考察该位置，只给出 %3。请改用双轴形式或孔模型。</translation>
    </message>
    <message>
        <source>fit to the bearing chart (second-hand)</source>
        <translation>挤压图线的拟合式（转引）</translation>
    </message>
    <message>
        <source>d/W = %1 lies beyond the bearing chart (up to %2).</source>
        <translation>d/W = %1 超出挤压图线的范围（至 %2）。</translation>
    </message>
    <message>
        <source>Bypass load</source>
        <translation>旁路载荷</translation>
    </message>
    <message>
        <source>The formula&apos;s peak is relieved by other loads, so the tension that is left elsewhere on the edge is rated.</source>
        <translation>公式的峰值被其他载荷抵消，因此按孔边其他位置余下的拉应力评定。</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>The open hole&apos;s Kt, on the same section as the SSF. Blank takes Peterson&apos;s fit.</source>
        <translation>空孔的 Kt，与 SSF 取同一截面。留空则取 Peterson 拟合式。</translation>
    </message>
    <message>
        <source>The bearing Kt, on P/(d·t). Blank takes the fit exp(2.08x² + 0.75x), with x = d/W.</source>
        <translation>挤压 Kt，基于 P/(d·t)。留空则取拟合式 exp(2.08x² + 0.75x)，其中 x = d/W。</translation>
    </message>
    <message>
        <source>Hole condition α</source>
        <translation>孔表面质量 α</translation>
    </message>
    <message>
        <source>Hole condition</source>
        <translation>孔表面质量</translation>
    </message>
    <message>
        <source>The effect of how the hole was made.</source>
        <translation>制孔方法的影响。</translation>
    </message>
    <message>
        <source>Hole filling β</source>
        <translation>孔填充 β</translation>
    </message>
    <message>
        <source>Hole filling</source>
        <translation>孔填充</translation>
    </message>
    <message>
        <source>The effect of the fastener&apos;s fit.</source>
        <translation>紧固件配合的影响。</translation>
    </message>
    <message>
        <source>Bearing distribution θ</source>
        <translation>挤压分布 θ</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接件</translation>
    </message>
    <message>
        <source>The peak bearing stress through the thickness over its mean.</source>
        <translation>沿厚度的最大挤压应力与其平均值之比。</translation>
    </message>
    <message>
        <source>Notch constant a</source>
        <translation>缺口常数 a</translation>
    </message>
    <message>
        <source>Peterson&apos;s material constant, which turns the SSF into Kf.</source>
        <translation>Peterson 材料常数，用于由 SSF 求 Kf。</translation>
    </message>
    <message>
        <source>Bearing distribution</source>
        <translation>挤压分布</translation>
    </message>
    <message>
        <source>Thickness over diameter, t/d</source>
        <translation>厚度与直径之比 t/d</translation>
    </message>
    <message>
        <source>SSF tables</source>
        <translation>SSF 系数表</translation>
    </message>
    <message>
        <source>The coefficients α, β, θ and a, each with its source.</source>
        <translation>系数 α、β、θ 和 a，均注明来源。</translation>
    </message>
    <message>
        <source>Hole-condition factor</source>
        <translation>孔表面质量系数</translation>
    </message>
    <message>
        <source>Hole-filling factor</source>
        <translation>孔填充系数</translation>
    </message>
    <message>
        <source>β = %1 assumes a filled hole. On clearance bolts that credit has given 13 times the tested life.</source>
        <translation>β = %1 以孔被填满为前提。用于间隙配合螺栓时，这项增益曾给出试验寿命的 13 倍。</translation>
    </message>
    <message>
        <source>Take β = 1</source>
        <translation>取 β = 1</translation>
    </message>
    <message>
        <source>Bearing distribution factor</source>
        <translation>挤压分布系数</translation>
    </message>
    <message>
        <source>open hole</source>
        <translation>空孔</translation>
    </message>
    <message>
        <source>single shear</source>
        <translation>单剪</translation>
    </message>
    <message>
        <source>The coefficient tables that the rows are picked from.</source>
        <translation>供选取各行的系数表。</translation>
    </message>
    <message>
        <source>How the hole was made, which sets α.</source>
        <translation>制孔方法，用于确定 α。</translation>
    </message>
    <message>
        <source>The hole-condition factor. Leave it blank to use the table&apos;s, or type an override.</source>
        <translation>孔表面质量系数。留空则取表中的值，也可输入数值代替。</translation>
    </message>
    <message>
        <source>What fills the hole, which sets β.</source>
        <translation>孔的填充物，用于确定 β。</translation>
    </message>
    <message>
        <source>The hole-filling factor. Leave it blank to use the table&apos;s, or type an override.</source>
        <translation>孔填充系数。留空则取表中的值，也可输入数值代替。</translation>
    </message>
    <message>
        <source>Single or double shear, which sets θ from t/d.</source>
        <translation>单剪或双剪，用于由 t/d 确定 θ。</translation>
    </message>
    <message>
        <source>The peak bearing stress through the thickness over its mean. Leave it blank to use the table&apos;s, or type an override.</source>
        <translation>沿厚度的最大挤压应力与其平均值之比。留空则取表中的值，也可输入数值代替。</translation>
    </message>
    <message>
        <source>Hole %1: %2</source>
        <translation>孔 %1：%2</translation>
    </message>
    <message>
        <source>A table of holes, or every row of a joint or a load-transfer analysis.</source>
        <translation>孔的表格，或连接件、载荷传递分析的每一排。</translation>
    </message>
    <message>
        <source>Plates to rate</source>
        <translation>评定的板</translation>
    </message>
    <message>
        <source>Countersink depth</source>
        <translation>埋头深度</translation>
    </message>
    <message>
        <source>Multiplies Kt by 1 + 0.72·depth/t.</source>
        <translation>将 Kt 乘以 1 + 0.72·深度/t。</translation>
    </message>
    <message>
        <source>Pin load angle ψ</source>
        <translation>钉载方向角 ψ</translation>
    </message>
    <message>
        <source>Peak at</source>
        <translation>峰值位置</translation>
    </message>
    <message>
        <source>The SSFs are those at the joint&apos;s highest load. The joint itself finds the bending of each level, and so may give a shorter life.</source>
        <translation>SSF 为连接件最大载荷下的值。连接件本身会求出每级载荷的弯曲，因此可能给出更短的寿命。</translation>
    </message>
    <message>
        <source>Countersink factor</source>
        <translation>沉头系数</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Coefficient tables</source>
        <translation>系数表</translation>
    </message>
</context>
<context>
    <name>strain</name>
    <message>
        <source>The strains are beyond the range of numbers. Check the units of the loads.</source>
        <translation>应变超出数值范围。请核对载荷的单位。</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Strain amplitude</source>
        <translation>应变幅</translation>
    </message>
    <message>
        <source>Cycles n</source>
        <translation>循环数 n</translation>
    </message>
    <message>
        <source>Life N</source>
        <translation>寿命 N</translation>
    </message>
    <message>
        <source>Cyclic curve</source>
        <translation>循环曲线</translation>
    </message>
    <message>
        <source>Strain at the notch</source>
        <translation>缺口处的应变</translation>
    </message>
    <message>
        <source>Stress at the notch</source>
        <translation>缺口处的应力</translation>
    </message>
    <message>
        <source>Largest range</source>
        <translation>最大变程</translation>
    </message>
    <message>
        <source>Smaller loops</source>
        <translation>较小的环</translation>
    </message>
    <message>
        <source>Loop, by falling range</source>
        <translation>滞回环，按范围递减</translation>
    </message>
    <message>
        <source>Share of the damage</source>
        <translation>损伤占比</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Hysteresis loops</source>
        <translation>滞回环</translation>
    </message>
    <message>
        <source>Loops, with their mean</source>
        <translation>各环，计入平均应力</translation>
    </message>
    <message>
        <source>Strain-life curve</source>
        <translation>应变寿命曲线</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>Damage by loop</source>
        <translation>各环的损伤</translation>
    </message>
    <message>
        <source>Loops of a settled block</source>
        <translation>稳定块的滞回环</translation>
    </message>
    <message>
        <source>Strain-life constants</source>
        <translation>应变寿命常数</translation>
    </message>
    <message>
        <source>Modulus E</source>
        <translation>弹性模量 E</translation>
    </message>
    <message>
        <source>Cyclic strength K′</source>
        <translation>循环强度系数 K′</translation>
    </message>
    <message>
        <source>Cyclic exponent n′</source>
        <translation>循环硬化指数 n′</translation>
    </message>
    <message>
        <source>Fatigue strength σf′</source>
        <translation>疲劳强度系数 σf′</translation>
    </message>
    <message>
        <source>Strength exponent b</source>
        <translation>疲劳强度指数 b</translation>
    </message>
    <message>
        <source>Fatigue ductility εf′</source>
        <translation>疲劳延性系数 εf′</translation>
    </message>
    <message>
        <source>Ductility exponent c</source>
        <translation>疲劳延性指数 c</translation>
    </message>
    <message>
        <source>The notch at its greatest load</source>
        <translation>最大载荷下的缺口</translation>
    </message>
    <message>
        <source>Hole %1 at its greatest load</source>
        <translation>最大载荷下的孔 %1</translation>
    </message>
    <message>
        <source>SSF at the highest load</source>
        <translation>最大载荷下的 SSF</translation>
    </message>
    <message>
        <source>Notch radius</source>
        <translation>缺口半径</translation>
    </message>
    <message>
        <source>Fatigue notch factor</source>
        <translation>疲劳缺口系数</translation>
    </message>
    <message>
        <source>Peterson</source>
        <translation>Peterson</translation>
    </message>
    <message>
        <source>Kf times the nominal stress</source>
        <translation>Kf 乘名义应力</translation>
    </message>
    <message>
        <source>Residual stress</source>
        <translation>残余应力</translation>
    </message>
    <message>
        <source>Greatest elastic notch stress, as a size</source>
        <translation>最大弹性缺口应力的绝对值</translation>
    </message>
    <message>
        <source>Weight of the plastic work</source>
        <translation>塑性功的权重</translation>
    </message>
    <message>
        <source>Neuber</source>
        <translation>Neuber</translation>
    </message>
    <message>
        <source>Glinka</source>
        <translation>Glinka</translation>
    </message>
    <message>
        <source>the root of the next line</source>
        <translation>下一行方程的根</translation>
    </message>
    <message>
        <source>Check of the notch rule</source>
        <translation>缺口法则的校核</translation>
    </message>
    <message>
        <source>The loop that does the most damage</source>
        <translation>损伤最大的环</translation>
    </message>
    <message>
        <source>Each branch solves the notch rule for half its range, and is doubled.</source>
        <translation>每一支按其范围的一半求解缺口法则，再加倍。</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>Basquin, Coffin and Manson</source>
        <translation>Basquin、Coffin 和 Manson</translation>
    </message>
    <message>
        <source>Smith, Watson and Topper</source>
        <translation>Smith、Watson 和 Topper</translation>
    </message>
    <message>
        <source>Morrow</source>
        <translation>Morrow</translation>
    </message>
    <message>
        <source>Check of the life</source>
        <translation>寿命的校核</translation>
    </message>
    <message>
        <source>Life to a small crack</source>
        <translation>形成小裂纹的寿命</translation>
    </message>
    <message>
        <source>Damage in one block</source>
        <translation>每块损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s rule</source>
        <translation>Miner 法则</translation>
    </message>
    <message>
        <source>Life in blocks</source>
        <translation>寿命（块数）</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Notch factor Kf</source>
        <translation>缺口系数 Kf</translation>
    </message>
    <message>
        <source>It multiplies the nominal stress to give the elastic notch stress: a Kt, a Kf or an SSF.</source>
        <translation>它乘名义应力得到弹性缺口应力：可为 Kt、Kf 或 SSF。</translation>
    </message>
    <message>
        <source>At the bore; negative after cold expansion. It is added to the elastic notch stress, so a load that yields the bore relaxes it.</source>
        <translation>孔壁处的值，冷挤压后为负。它加在弹性缺口应力上，因此使孔壁屈服的载荷会使它松弛。</translation>
    </message>
    <message>
        <source>Constants</source>
        <translation>常数</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Notch rule</source>
        <translation>缺口法则</translation>
    </message>
    <message>
        <source>Glinka&apos;s gives less strain, and so a longer life.</source>
        <translation>Glinka 法给出的应变较小，寿命因而较长。</translation>
    </message>
    <message>
        <source>Mean stress</source>
        <translation>平均应力</translation>
    </message>
    <message>
        <source>Smith-Watson-Topper</source>
        <translation>Smith-Watson-Topper</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>不计</translation>
    </message>
    <message>
        <source>Each loop&apos;s own mean counts, after yield has shifted it. Morrow&apos;s is taken on the elastic term alone.</source>
        <translation>计入每个环经屈服改变后的平均应力。Morrow 修正只用于弹性项。</translation>
    </message>
    <message>
        <source>The nominal stress reaches %1, past the cyclic yield strength of %2. The notch rules need an elastic net section, so the life may be too long.</source>
        <translation>名义应力达到 %1，超过循环屈服强度 %2。缺口法则要求净截面保持弹性，寿命可能偏长。</translation>
    </message>
    <message>
        <source>A loop lasts under one cycle: the notch tears at once.</source>
        <translation>有一个环的寿命不足一个循环：缺口立即撕裂。</translation>
    </message>
    <message>
        <source>Some loops have a tensile mean, which is ignored.</source>
        <translation>有些环的平均应力为拉，但未计入。</translation>
    </message>
    <message>
        <source>Kf is below 1, which makes the notch stronger than plain material.</source>
        <translation>Kf 小于 1，意味着缺口比无缺口材料还强。</translation>
    </message>
    <message>
        <source>The residual stress is past the cyclic yield strength of %1, which no hole can keep.</source>
        <translation>残余应力超过循环屈服强度 %1，任何孔都保持不住。</translation>
    </message>
    <message>
        <source>The credit holds for a crack at the bore alone. The tensile ring further out, and the weaker entry face, are left out.</source>
        <translation>此收益只适用于孔壁处的裂纹。未计外围的拉应力环和较弱的入口面。</translation>
    </message>
    <message>
        <source>The joint&apos;s SSF has a credit already, by α or β. If that stands for the same residual stress, it is counted twice.</source>
        <translation>连接件的 SSF 已通过 α 或 β 计入收益。若它代表同一残余应力，则重复计入了。</translation>
    </message>
    <message>
        <source>First crack</source>
        <translation>裂纹萌生</translation>
    </message>
    <message>
        <source>Local maximum</source>
        <translation>局部最大值</translation>
    </message>
    <message>
        <source>Local minimum</source>
        <translation>局部最小值</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>Critical hole</source>
        <translation>危险孔</translation>
    </message>
    <message>
        <source>Strain life</source>
        <translation>应变寿命</translation>
    </message>
    <message>
        <source>The life to a first crack at a notch that yields, from its hysteresis loops.</source>
        <translation>由滞回环求屈服缺口处的裂纹萌生寿命。</translation>
    </message>
    <message>
        <source>The loops hardly reach tension, which Smith, Watson and Topper&apos;s rule credits without bound. Morrow&apos;s gives %1 blocks.</source>
        <translation>各环几乎达不到拉应力，Smith-Watson-Topper 法则对此给出的收益没有上限。Morrow 法给出 %1 块。</translation>
    </message>
    <message>
        <source>Use Morrow&apos;s</source>
        <translation>改用 Morrow 法</translation>
    </message>
    <message>
        <source>Most of the damage comes from lives over 1e8 cycles, far outside a strain-life curve&apos;s data.</source>
        <translation>大部分损伤来自超过 1e8 循环的寿命，远在应变寿命曲线的数据之外。</translation>
    </message>
    <message>
        <source>The constants have a modulus of %1, and “%2” has %3: they are of another metal.</source>
        <translation>这组常数的模量为 %1，而“%2”为 %3：它们属于另一种金属。</translation>
    </message>
    <message>
        <source>The elastic notch stress is Kf·σref. It has the credits of α, β and the notch sensitivity, and so is under the hole&apos;s elastic peak.</source>
        <translation>弹性缺口应力为 Kf·σref。它计入了 α、β 和缺口敏感性的收益，因此低于孔的弹性峰值。</translation>
    </message>
</context>
<context>
    <name>studies</name>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>“%1” is of another kind than “%2”.</source>
        <translation>“%1”与“%2”的类型不同。</translation>
    </message>
    <message>
        <source>Add analyses of the same kind to set beside it.</source>
        <translation>请添加同类分析与之对比。</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Inputs that differ</source>
        <translation>有差异的输入</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Inputs, those that differ first</source>
        <translation>输入（有差异的在前）</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>The study&apos;s table</source>
        <translation>研究数据表</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>基准分析</translation>
    </message>
    <message>
        <source>The others are measured against it.</source>
        <translation>其他分析均以它为基准。</translation>
    </message>
    <message>
        <source>Analyses of the same kind.</source>
        <translation>同一类型的分析。</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Analyses of one kind side by side, with the inputs that differ.</source>
        <translation>并列对比同类分析，并列出有差异的输入。</translation>
    </message>
    <message>
        <source>Share at or under it</source>
        <translation>不大于该值的占比</translation>
    </message>
    <message>
        <source>Share of the samples</source>
        <translation>样本占比</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>直方图</translation>
    </message>
    <message>
        <source>Cumulative distribution</source>
        <translation>累积分布</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>中位数</translation>
    </message>
    <message>
        <source>5 % are under</source>
        <translation>5 % 分位数</translation>
    </message>
    <message>
        <source>95 % are under</source>
        <translation>95 % 分位数</translation>
    </message>
    <message>
        <source>1 % are under</source>
        <translation>1 % 分位数</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Under the limit</source>
        <translation>低于限值的占比</translation>
    </message>
    <message>
        <source>The input is zero, blank or listed twice, so it cannot be given a scatter.</source>
        <translation>该输入为零、留空或重复列出，无法为其指定分散性。</translation>
    </message>
    <message>
        <source>A variation of %1 % is given. For %2 %, write %3% in the file.</source>
        <translation>给定的变异系数为 %1 %。若要表示 %2 %，请在文件中写 %3%。</translation>
    </message>
    <message>
        <source>No scatter is given, so 5 % is assumed on %1.</source>
        <translation>未给定分散性，故假定%1的变异系数为 5 %。</translation>
    </message>
    <message>
        <source>Every sample failed. The first: %1</source>
        <translation>所有样本均计算失败。第一个：%1</translation>
    </message>
    <message>
        <source>The statistics leave out the failed samples, which may be the worst ones.</source>
        <translation>统计量未计入计算失败的样本，而它们可能正是最不利的样本。</translation>
    </message>
    <message>
        <source>Only the listed inputs scatter, each independently. The material&apos;s own scatter is included only if it is listed.</source>
        <translation>仅所列输入具有分散性，且相互独立。材料自身的分散性只有列出时才计入。</translation>
    </message>
    <message>
        <source>Sample runs</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Every sample</source>
        <translation>全部样本</translation>
    </message>
    <message>
        <source>Coefficient of variation</source>
        <translation>变异系数</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>对数正态</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>Uniform</source>
        <translation>均匀</translation>
    </message>
    <message>
        <source>Inputs that scatter</source>
        <translation>有分散性的输入</translation>
    </message>
    <message>
        <source>Each about its present value, which is its median. A blank distribution is lognormal.</source>
        <translation>各输入以其当前值为中位数。分布留空则取对数正态。</translation>
    </message>
    <message>
        <source>Take at least 1,000 for the 5 % point.</source>
        <translation>求 5 % 分位数时至少取 1,000。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed gives the same samples.</source>
        <translation>种子相同，样本即相同。</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>分散性</translation>
    </message>
    <message>
        <source>The distribution of a life, from the scatter of its inputs.</source>
        <translation>由输入的分散性求寿命的分布。</translation>
    </message>
    <message>
        <source>Type the value that the result should have.</source>
        <translation>请输入结果应达到的值。</translation>
    </message>
    <message>
        <source>In this range the input has no effect on the result. Choose another.</source>
        <translation>在此范围内该输入对结果没有影响，请另选一个。</translation>
    </message>
    <message>
        <source>The result jumps over the goal here, so this is only the nearest value.</source>
        <translation>结果在此处发生跳变，越过了目标值，因此这只是最接近的值。</translation>
    </message>
    <message>
        <source>The range holds at least %1 solutions. This is the nearest to the present value.</source>
        <translation>该范围内至少有 %1 个解。此解最接近当前值。</translation>
    </message>
    <message>
        <source>At the solution: %1</source>
        <translation>在解处：%1</translation>
    </message>
    <message>
        <source>The analysis itself is unchanged.</source>
        <translation>分析本身未被修改。</translation>
    </message>
    <message>
        <source>Apply the solution</source>
        <translation>应用此解</translation>
    </message>
    <message>
        <source>No goal is given, so it is 10 % more than the present result.</source>
        <translation>未给定目标值，因此取比当前结果高 10 %。</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>解</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标值</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>The solution</source>
        <translation>求解结果</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>研究对象</translation>
    </message>
    <message>
        <source>Solve for an input</source>
        <translation>反求输入</translation>
    </message>
    <message>
        <source>The thickness that gives four hours, or the level that gives a margin.</source>
        <translation>例如求寿命为四小时所需的厚度，或达到某一裕度的量级。</translation>
    </message>
    <message>
        <source>It is run again for each point, with the items that it links to.</source>
        <translation>每个点都会重新计算该分析及其链接的条目。</translation>
    </message>
    <message>
        <source>The value to watch. Blank takes the analysis&apos;s main one.</source>
        <translation>要考察的值。留空则取该分析的主要结果。</translation>
    </message>
    <message>
        <source>A number of the analysis, or of an item that it links to.</source>
        <translation>该分析或其链接条目中的一个数值。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Blank takes a value below the present one.</source>
        <translation>留空则取一个小于当前值的值。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Blank takes a value above the present one.</source>
        <translation>留空则取一个大于当前值的值。</translation>
    </message>
    <message>
        <source>“%1” has no result “%2”. It has: %3.</source>
        <translation>“%1”没有结果“%2”。现有：%3。</translation>
    </message>
    <message>
        <source>Choose the input to vary.</source>
        <translation>请选择要改变的输入。</translation>
    </message>
    <message>
        <source>The analysis has no such result here.</source>
        <translation>该分析在此处没有这项结果。</translation>
    </message>
    <message>
        <source>Formula&apos;s life over rainflow&apos;s, at the ends</source>
        <translation>两端处公式寿命与雨流法寿命之比</translation>
    </message>
    <message>
        <source>The study&apos;s ends were checked by rainflow. At %1 the formula&apos;s life is %2 times the counted one. Watch the rainflow result instead.</source>
        <translation>已用雨流法校核研究的两端。在 %1 处，公式寿命是计数寿命的 %2 倍。请改为观察雨流法的结果。</translation>
    </message>
    <message>
        <source>%1 of %2 points failed. The first: %3</source>
        <translation>%2 个点中有 %1 个计算失败。第一个：%3</translation>
    </message>
    <message>
        <source>%1 of %2 points have warnings of their own. The first: %3</source>
        <translation>%2 个点中有 %1 个自身带有警告。第一个：%3</translation>
    </message>
    <message>
        <source>%1 of %2 points have an infinite result, which no plot shows.</source>
        <translation>%2 个点中有 %1 个的结果为无穷大，图中均不显示。</translation>
    </message>
    <message>
        <source>The result is the same at every point: what is varied has no effect on it.</source>
        <translation>各点的结果都相同：所改变的输入对它没有影响。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>计算点</translation>
    </message>
    <message>
        <source>Failed points</source>
        <translation>失败点数</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Failed to solve</source>
        <translation>计算失败</translation>
    </message>
    <message>
        <source>The input is now zero or blank, so give the range to study.</source>
        <translation>该输入当前为零或留空，请给出研究范围。</translation>
    </message>
    <message>
        <source>The range must rise, but goes from %1 to %2.</source>
        <translation>范围必须递增，当前却是从 %1 到 %2。</translation>
    </message>
    <message>
        <source>Along this input, both ends included.</source>
        <translation>沿该输入所取的点数，含两端。</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>钉距</translation>
    </message>
    <message>
        <source>Equal steps</source>
        <translation>等差</translation>
    </message>
    <message>
        <source>Equal ratios</source>
        <translation>等比</translation>
    </message>
    <message>
        <source>Equal ratios suit a range of several decades.</source>
        <translation>跨越几个数量级的范围宜用等比。</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>扫描变量</translation>
    </message>
    <message>
        <source>One input</source>
        <translation>一个输入</translation>
    </message>
    <message>
        <source>Two, as a map</source>
        <translation>两个，绘等值线图</translation>
    </message>
    <message>
        <source>Two, as curves</source>
        <translation>两个，绘曲线族</translation>
    </message>
    <message>
        <source>Two inputs give a contour map, or a curve for each value of the second.</source>
        <translation>两个输入可绘成等值线图，或对第二个输入的每个值各绘一条曲线。</translation>
    </message>
    <message>
        <source>Second input</source>
        <translation>第二个输入</translation>
    </message>
    <message>
        <source>Equal ratios need a range above zero.</source>
        <translation>等比取点要求范围大于零。</translation>
    </message>
    <message>
        <source>The range holds only one value.</source>
        <translation>该范围内只有一个值。</translation>
    </message>
    <message>
        <source>The second input must differ from the first.</source>
        <translation>第二个输入必须与第一个不同。</translation>
    </message>
    <message>
        <source>Only %1 curves are drawn. A map takes more.</source>
        <translation>仅绘出 %1 条曲线。等值线图可容纳更多。</translation>
    </message>
    <message>
        <source>The sweep has %1 points, and the most is %2. Split it with --set.</source>
        <translation>参数扫描有 %1 个点，而上限为 %2。请用 --set 拆分。</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>参数扫描</translation>
    </message>
    <message>
        <source>A curve for each value of %1</source>
        <translation>%1的每个值对应一条曲线</translation>
    </message>
    <message>
        <source>Every point</source>
        <translation>全部计算点</translation>
    </message>
    <message>
        <source>A result against one input as a curve, or against two as a contour map.</source>
        <translation>结果随一个输入变化的曲线，或随两个输入变化的等值线图。</translation>
    </message>
    <message>
        <source>Input −%1 %</source>
        <translation>输入 −%1 %</translation>
    </message>
    <message>
        <source>Input +%1 %</source>
        <translation>输入 +%1 %</translation>
    </message>
    <message>
        <source>The result is infinite, so no change of it can be measured.</source>
        <translation>结果为无穷大，无法衡量其变化。</translation>
    </message>
    <message>
        <source>“%1” has no number to vary.</source>
        <translation>“%1”没有可改变的数值。</translation>
    </message>
    <message>
        <source>Change when lowered</source>
        <translation>调低时的变化</translation>
    </message>
    <message>
        <source>Change when raised</source>
        <translation>调高时的变化</translation>
    </message>
    <message>
        <source>Largest change</source>
        <translation>最大变化</translation>
    </message>
    <message>
        <source>Each input is changed alone. Those that are zero, blank or whole numbers are left out, and so are long tables and sets of coefficients.</source>
        <translation>每次只改变一个输入。为零、留空或属于整数的输入不计入，长表格和成组的系数也不计入。</translation>
    </message>
    <message>
        <source>Tornado</source>
        <translation>龙卷风图</translation>
    </message>
    <message>
        <source>Relative change of the result</source>
        <translation>结果的相对变化</translation>
    </message>
    <message>
        <source>Change of the result</source>
        <translation>结果的变化</translation>
    </message>
    <message>
        <source>Every input, by its effect</source>
        <translation>全部输入，按影响排序</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化量</translation>
    </message>
    <message>
        <source>Each input goes down and up by this share. A level in dB changes its amplitude by it.</source>
        <translation>每个输入按此比例调低和调高。以 dB 表示的量级，则按此比例改变其幅值。</translation>
    </message>
    <message>
        <source>Tornado chart</source>
        <translation>龙卷风图</translation>
    </message>
    <message>
        <source>Every input, ranked by what a small change of it does to a result.</source>
        <translation>按微小变化对结果的影响大小，对全部输入排序。</translation>
    </message>
    <message>
        <source>Compared with</source>
        <translation>对比对象</translation>
    </message>
    <message>
        <source>Gives the share of samples under it. Blank takes the required life, if there is one.</source>
        <translation>给出低于该值的样本比例。留空则取要求寿命（如有）。</translation>
    </message>
    <message>
        <source>Current value</source>
        <translation>当前值</translation>
    </message>
    <message>
        <source>The value that the result should have. Blank takes the required life, or else 10 % more than it has.</source>
        <translation>结果应达到的数值。留空则取要求寿命，否则取比当前值大 10 %。</translation>
    </message>
    <message>
        <source>A number, a parameter or a choice. A choice takes all its options in turn.</source>
        <translation>数值、参数或选项。选项会依次取遍所有取值。</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求值</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>With two inputs, a choice must be the second, and be drawn as curves.</source>
        <translation>有两个输入时，选项必须是第二个，并以曲线形式绘制。</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Material constants</source>
        <translation>材料常数</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1”不是以下选项之一：%2。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数值。</translation>
    </message>
    <message>
        <source>The first variant needs a name.</source>
        <translation>第一个方案需要名称。</translation>
    </message>
    <message>
        <source>“%1” changes this input twice.</source>
        <translation>“%1”两次修改了此输入。</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>改动</translation>
    </message>
    <message>
        <source>Name a variant below, and list what it changes.</source>
        <translation>请在下方为方案命名，并列出其改动。</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Each variant</source>
        <translation>各方案</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Rows of one name make a variant. Give a number its unit, and a choice as its list has it.</source>
        <translation>同名的行组成一个方案。数值请带单位，选项请按其列表中的写法。</translation>
    </message>
    <message>
        <source>Named sets of changes, side by side in life, margin and mass.</source>
        <translation>成组命名的改动，并排比较寿命、裕度和质量。</translation>
    </message>
    <message>
        <source>No value from %1 to %2 gives %3. The nearest is %4, at %5. Widen the range, or sweep it to see why.</source>
        <translation>从 %1 到 %2 没有任何值能得到 %3。最接近的是 %4，位于 %5。请扩大范围，或扫描以查明原因。</translation>
    </message>
    <message>
        <source>Largest, by a material constant</source>
        <translation>最大变化（材料常数）</translation>
    </message>
</context>
<context>
    <name>tables</name>
    <message>
        <source>Line %1 is short of cells, and its blanks do not show which. Such rows were filled from the left.</source>
        <translation>第 %1 行的单元格不足，且无法由空格判断缺哪一格。这类行已从左向右填入。</translation>
    </message>
    <message>
        <source>The column “%1” was taken for %2, by its unit.</source>
        <translation>根据单位，已将“%1”列当作%2。</translation>
    </message>
    <message>
        <source>The column “%1” was taken for %2, by its words.</source>
        <translation>根据用词，已将“%1”列当作%2。</translation>
    </message>
    <message>
        <source>The column “%1” was taken for %2, as the only one left.</source>
        <translation>“%1”是唯一剩下的列，已当作%2。</translation>
    </message>
    <message>
        <source>The column “%1” was taken for %2, by its place.</source>
        <translation>根据位置，已将“%1”列当作%2。</translation>
    </message>
    <message>
        <source>The column “%1” was taken for %2, by what its cells say. Other words count as no.</source>
        <translation>根据单元格内容，“%1”列被视为%2。其他文字按“否”处理。</translation>
    </message>
    <message>
        <source>Line %1: “%2” may be the column %3, but its “%4” is not understood. Give plain values.</source>
        <translation>第 %1 行：“%2”可能是%3列，但无法理解其中的“%4”。请直接给出数值。</translation>
    </message>
    <message>
        <source>The column %1 seems to be in decibels, or a power. Check that the item says so too.</source>
        <translation>%1列似乎以分贝或功率表示。请确认该项的设置与之一致。</translation>
    </message>
    <message>
        <source>The column %1 counts reversals, which were halved to give cycles.</source>
        <translation>%1列计的是反向次数，已减半换算为循环次数。</translation>
    </message>
    <message>
        <source>Line %1: the column %2 is in “%3”, which is no known unit for it. Expected: %4.</source>
        <translation>第 %1 行：列 %2 的单位为“%3”，不是该列的已知单位。应为：%4。</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>纯数字</translation>
    </message>
    <message>
        <source>Line %1: a quotation mark is never closed.</source>
        <translation>第 %1 行：引号未闭合。</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: its mark may group thousands or start decimals, and no other number settles which. Remove the thousands separators.</source>
        <translation>“%1”有歧义：其中的符号可能是千位分隔符，也可能是小数点，且无法由其他数值判定。请删除千位分隔符。</translation>
    </message>
    <message>
        <source>Line %1 gives the unit %2, which was taken for the column %3.</source>
        <translation>第 %1 行给出了单位 %2，已用于“%3”列。</translation>
    </message>
    <message>
        <source>Line %1 says “%2”, but the numbers were read as they stand.</source>
        <translation>第 %1 行写有“%2”，但数值按原样读取。</translation>
    </message>
    <message>
        <source>Line %1 gives R = %2, but the points were read as fully reversed.</source>
        <translation>第 %1 行给出 R = %2，但数据点按对称循环读取。</translation>
    </message>
    <message>
        <source>Line %1 says “%2”, and the stresses were read as they stand. Check that the item takes them on that basis: a range is twice an amplitude.</source>
        <translation>第 %1 行写有“%2”，而应力是按原值读入的。请确认该项按同一基准取用：范围是幅值的两倍。</translation>
    </message>
    <message>
        <source>Line %1 speaks of a two-sided PSD, but it was read as one-sided. Double it, or scale it by +3 dB.</source>
        <translation>第 %1 行提到双边 PSD，但已按单边读入。请将其加倍，或缩放 +3 dB。</translation>
    </message>
    <message>
        <source>The frequencies are in rad/s, and the PSD states no unit, so it was read as per Hz. If it is per rad/s, the RMS is 2.5 times greater: put its unit in the header, such as g²/(rad/s).</source>
        <translation>频率以 rad/s 计，而 PSD 未注明单位，因此按每 Hz 读入。若它是每 rad/s 的值，RMS 将是现在的 2.5 倍：请在表头注明单位，如 g²/(rad/s)。</translation>
    </message>
    <message>
        <source>The column %1 states no unit, but another is in %2. Check that it is read in the right one.</source>
        <translation>“%1”列未注明单位，而另一列的单位是 %2。请核对读入时的单位。</translation>
    </message>
    <message>
        <source>The column %1 states no unit, but line %2 mentions %3. Check that it is read in the right one.</source>
        <translation>“%1”列未注明单位，但第 %2 行提到了 %3。请核对读入时的单位。</translation>
    </message>
    <message>
        <source>Line %1 speaks of units, but none was taken from it. Put each unit in its column&apos;s header.</source>
        <translation>第 %1 行提到了单位，但未从中采用任何单位。请把单位写在各列的表头中。</translation>
    </message>
    <message>
        <source>Line %1: there are two columns for %2.</source>
        <translation>第 %1 行：%2 有两列。</translation>
    </message>
    <message>
        <source>Line %1 has %2 cells, but there are only %3 columns to take them.</source>
        <translation>第 %1 行有 %2 个单元格，但只有 %3 列可供填入。</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>第 %1 行，“%2”列：%3</translation>
    </message>
    <message>
        <source>There is no column for %1. The headers should be: %2.</source>
        <translation>缺少“%1”列。表头应为：%2。</translation>
    </message>
    <message>
        <source>There is no column for %1 (not understood: “%2”). The headers should be: %3.</source>
        <translation>缺少“%1”列（无法识别：“%2”）。表头应为：%3。</translation>
    </message>
    <message>
        <source>No unit was found for the column %1, so bare numbers were read in %2.</source>
        <translation>未找到%1列的单位，不带单位的数值按 %2 读取。</translation>
    </message>
    <message>
        <source>Line %1 was read as a row, though “%2” sounds like a summary.</source>
        <translation>第 %1 行已作为数据读入，但“%2”像是汇总行。</translation>
    </message>
    <message>
        <source>The column “%1” was left out: it is none of %2.</source>
        <translation>已略去列“%1”：它不是 %2 中的任何一列。</translation>
    </message>
    <message>
        <source>Line %1 was left out, as it lies above the header.</source>
        <translation>第 %1 行位于表头之前，已略去。</translation>
    </message>
    <message>
        <source>Several sheets would suit: %1. Name one after the file, as in book.xlsx#%2.</source>
        <translation>有多个工作表适用：%1。请在文件名后指定一个，如 book.xlsx#%2。</translation>
    </message>
    <message>
        <source>Only the sheet “%1” was read.</source>
        <translation>仅读取了工作表“%1”。</translation>
    </message>
    <message>
        <source>There are no rows of data.</source>
        <translation>没有数据行。</translation>
    </message>
    <message>
        <source>Line %1 names none of the columns. The headers should be: %2.</source>
        <translation>第 %1 行不含任何列名。表头应为：%2。</translation>
    </message>
    <message>
        <source>There is no header, so the columns were taken in the order %1.</source>
        <translation>没有表头，因此各列按 %1 的顺序读入。</translation>
    </message>
    <message>
        <source>The file is not Unicode, and its code page was guessed to be %1. Check the names.</source>
        <translation>该文件不是 Unicode 编码，已按推测的代码页 %1 读入。请核对名称。</translation>
    </message>
    <message>
        <source>Lines such as %1, which start with # and a digit, were read as rows.</source>
        <translation>以 # 加数字开头的行（如第 %1 行）已作为数据读入。</translation>
    </message>
    <message>
        <source>Line %1 was left out as a footer: %2</source>
        <translation>第 %1 行作为表尾被略去：%2</translation>
    </message>
    <message>
        <source>Line %1 was left out as a comment.</source>
        <translation>第 %1 行作为注释被略去。</translation>
    </message>
    <message>
        <source>Further lines left out: %1.</source>
        <translation>另外略去的行数：%1。</translation>
    </message>
    <message>
        <source>There are over %1 lines, which is the most that a table can have.</source>
        <translation>行数超过了表格的上限 %1 行。</translation>
    </message>
    <message>
        <source>%1: the workbook has no such sheet with cells in it.</source>
        <translation>%1：工作簿中没有此工作表，或该表没有内容。</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊文</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其文</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯来文</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>阿拉伯文</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>波罗的海</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南文</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>泰文</translation>
    </message>
    <message>
        <source>Simplified Chinese, GBK</source>
        <translation>简体中文，GBK</translation>
    </message>
    <message>
        <source>Traditional Chinese, Big5</source>
        <translation>繁体中文，Big5</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日文</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩文</translation>
    </message>
    <message>
        <source>This is an old or encrypted workbook. Save it as .xlsx or CSV, or paste its cells.</source>
        <translation>这是旧格式或已加密的工作簿。请另存为 .xlsx 或 CSV，或粘贴其单元格。</translation>
    </message>
    <message>
        <source>This is not text in a known encoding. Save it as CSV in UTF-8.</source>
        <translation>这不是已知编码的文本。请另存为 UTF-8 编码的 CSV。</translation>
    </message>
    <message>
        <source>Choose the unit of each column.</source>
        <translation>请选择每一列的单位。</translation>
    </message>
    <message>
        <source>The lines from %1 on were left out as a footer.</source>
        <translation>第 %1 行及其后各行作为页脚略去。</translation>
    </message>
    <message>
        <source>Lines left out as comments: %1.</source>
        <translation>作为注释略去的行数：%1。</translation>
    </message>
    <message>
        <source>Line %1 is not a row of plain numbers like the first, as those of so long a file must be.</source>
        <translation>第 %1 行不是与开头各行相同的纯数字行，而这样长的文件必须如此。</translation>
    </message>
    <message>
        <source>Over %1 samples are missing.</source>
        <translation>缺失的采样点超过 %1 个。</translation>
    </message>
    <message>
        <source>There are over %1 cells, which is the most that a table can have.</source>
        <translation>单元格超过 %1 个，这是表格的上限。</translation>
    </message>
    <message>
        <source>Cannot read %1: it is larger than %2 MB.</source>
        <translation>无法读取 %1：文件大于 %2 MB。</translation>
    </message>
</context>
<context>
    <name>vibration</name>
    <message>
        <source>Bolt</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴向</translation>
    </message>
    <message>
        <source>1σ stress</source>
        <translation>1σ 应力</translation>
    </message>
    <message>
        <source>Peak rate</source>
        <translation>峰值率</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>1σ axial</source>
        <translation>1σ 轴力</translation>
    </message>
    <message>
        <source>1σ shear</source>
        <translation>1σ 剪力</translation>
    </message>
    <message>
        <source>1σ shear across it</source>
        <translation>1σ 正交剪力</translation>
    </message>
    <message>
        <source>Joint model</source>
        <translation>连接件模型</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Typed or pasted</source>
        <translation>输入或粘贴</translation>
    </message>
    <message>
        <source>From joint models</source>
        <translation>取自连接件模型</translation>
    </message>
    <message>
        <source>1σ loads or stresses for each bolt and axis, or the fasteners of a joint model for each axis.</source>
        <translation>各螺栓在各轴向的 1σ 载荷或应力，或各轴向连接件模型中的紧固件。</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>工况</translation>
    </message>
    <message>
        <source>One row for each bolt and axis, with its 1σ stress or its 1σ loads.</source>
        <translation>每个螺栓的每个轴向占一行，给出其 1σ 应力或 1σ 载荷。</translation>
    </message>
    <message>
        <source>Test axes</source>
        <translation>试验轴向</translation>
    </message>
    <message>
        <source>The same joint, shaken along each axis, with its time.</source>
        <translation>同一连接件沿各轴向激振，并给出各自的时间。</translation>
    </message>
    <message>
        <source>Typed areas</source>
        <translation>输入面积</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>It gives the tensile stress area, and the root area for shear.</source>
        <translation>由此得到螺纹应力截面积，以及用于剪切的小径截面积。</translation>
    </message>
    <message>
        <source>Tensile area</source>
        <translation>受拉面积</translation>
    </message>
    <message>
        <source>In place of the thread&apos;s. Needed for loads and for a preload.</source>
        <translation>代替螺纹的应力截面积。给定载荷或预紧力时需要。</translation>
    </message>
    <message>
        <source>Shear area</source>
        <translation>受剪面积</translation>
    </message>
    <message>
        <source>In place of the thread&apos;s root area.</source>
        <translation>代替螺纹的小径截面积。</translation>
    </message>
    <message>
        <source>Thread&apos;s Kf</source>
        <translation>螺纹 Kf</translation>
    </message>
    <message>
        <source>The fatigue notch factor at the first loaded thread.</source>
        <translation>第一扣受载螺纹处的疲劳缺口系数。</translation>
    </message>
    <message>
        <source>Preload</source>
        <translation>预紧力</translation>
    </message>
    <message>
        <source>Over the tensile area it is the mean stress. Kf is not applied to it, as the root yields.</source>
        <translation>除以受拉面积即为平均应力。因牙底会屈服，不对其乘 Kf。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>S-N 曲线</translation>
    </message>
    <message>
        <source>Of smooth specimens, or of whole bolts.</source>
        <translation>光滑试样或整个螺栓的曲线。</translation>
    </message>
    <message>
        <source>Curve is for bolts</source>
        <translation>已含螺纹与预紧力</translation>
    </message>
    <message>
        <source>It has the thread and the preload in it already.</source>
        <translation>曲线已包含螺纹和预紧力的影响。</translation>
    </message>
    <message>
        <source>Allowable damage</source>
        <translation>许用损伤</translation>
    </message>
    <message>
        <source>A bolt fails when its damage, summed over the axes, exceeds it.</source>
        <translation>螺栓各轴向损伤之和超过此值即判为失效。</translation>
    </message>
    <message>
        <source>Loads need the bolt&apos;s areas: choose a thread, or type them.</source>
        <translation>给定载荷时需要螺栓的面积：请选择螺纹或输入面积。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Thread pitch</source>
        <translation>螺距</translation>
    </message>
    <message>
        <source>Tensile stress area</source>
        <translation>螺纹应力截面积</translation>
    </message>
    <message>
        <source>Give either the 1σ stress or the 1σ loads.</source>
        <translation>请给出 1σ 应力或 1σ 载荷，二者取其一。</translation>
    </message>
    <message>
        <source>“%1” has no fasteners, or not the same ones as the first row.</source>
        <translation>“%1”没有紧固件，或其紧固件与第一行的不同。</translation>
    </message>
    <message>
        <source>The thread is %1, but the model has fasteners of %2.</source>
        <translation>螺纹为 %1，但模型中的紧固件为 %2。</translation>
    </message>
    <message>
        <source>The bolts&apos; bending is left out, and they take all the load that the model gives them.</source>
        <translation>未计螺栓弯曲，且螺栓承受模型分配给它的全部载荷。</translation>
    </message>
    <message>
        <source>There are no loads: add a row.</source>
        <translation>没有载荷：请添加一行。</translation>
    </message>
    <message>
        <source>The thread&apos;s fatigue notch factor</source>
        <translation>螺纹的疲劳缺口系数</translation>
    </message>
    <message>
        <source>Mean stress</source>
        <translation>平均应力</translation>
    </message>
    <message>
        <source>The preload needs a mean-stress rule.</source>
        <translation>有预紧力时需要选择平均应力修正方法。</translation>
    </message>
    <message>
        <source>thread&apos;s Kf and the preload</source>
        <translation>螺纹 Kf 和预紧力</translation>
    </message>
    <message>
        <source>thread&apos;s Kf</source>
        <translation>螺纹 Kf</translation>
    </message>
    <message>
        <source>An unnotched curve without the %1 greatly overstates a bolt&apos;s life.</source>
        <translation>使用无缺口曲线而不计%1，会严重高估螺栓寿命。</translation>
    </message>
    <message>
        <source>The curve has the thread and the preload in it, and they are applied again.</source>
        <translation>曲线已包含螺纹和预紧力的影响，而此处又重复计入。</translation>
    </message>
    <message>
        <source>The most damaging case: bolt %1 %2</source>
        <translation>损伤最大的工况：螺栓 %1 %2</translation>
    </message>
    <message>
        <source>Steinberg&apos;s three bands, at the peak rate.</source>
        <translation>Steinberg 三区间法，按峰值率计数。</translation>
    </message>
    <message>
        <source>Equivalent stress, from loads</source>
        <translation>由载荷求得的等效应力</translation>
    </message>
    <message>
        <source>Wang, Yu, Li and Deng (2019)</source>
        <translation>Wang、Yu、Li 和 Deng（2019）</translation>
    </message>
    <message>
        <source>Life at %1σ</source>
        <translation>%1σ 下的寿命</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损伤</translation>
    </message>
    <message>
        <source>“%1” and “%2” are taken for two bolts, and their damage is not summed.</source>
        <translation>“%1”和“%2”按两个螺栓处理，其损伤不合并。</translation>
    </message>
    <message>
        <source>Not proved</source>
        <translation>未能证实</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>不通过</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>通过</translation>
    </message>
    <message>
        <source>Damage, rainflow</source>
        <translation>损伤（雨流法）</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>正在计数…</translation>
    </message>
    <message>
        <source>Damage, rainflow, at most</source>
        <translation>损伤（雨流法上限）</translation>
    </message>
    <message>
        <source>Steinberg</source>
        <translation>Steinberg</translation>
    </message>
    <message>
        <source>Dirlik</source>
        <translation>Dirlik</translation>
    </message>
    <message>
        <source>Rainflow</source>
        <translation>雨流</translation>
    </message>
    <message>
        <source>Rainflow, at most</source>
        <translation>雨流法上限</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Bolts that pass by the formula, but may fail by rainflow: %1. They get no verdict.</source>
        <translation>按公式通过、但按雨流法可能不通过的螺栓：%1 个。对它们不作判定。</translation>
    </message>
    <message>
        <source>The Dirlik column is empty: that method needs a PSD, which typed cases lack.</source>
        <translation>Dirlik 列为空：该方法需要 PSD，而手工输入的工况没有。</translation>
    </message>
    <message>
        <source>Critical bolt</source>
        <translation>危险螺栓</translation>
    </message>
    <message>
        <source>Bolts that fail</source>
        <translation>不通过的螺栓</translation>
    </message>
    <message>
        <source>Damage, summed over the axes</source>
        <translation>各轴向损伤之和</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>许用值</translation>
    </message>
    <message>
        <source>Bolts</source>
        <translation>螺栓</translation>
    </message>
    <message>
        <source>Damage by bolt</source>
        <translation>各螺栓损伤</translation>
    </message>
    <message>
        <source>Sum over the axes</source>
        <translation>各轴向之和</translation>
    </message>
    <message>
        <source>The greatest of the sums decides.</source>
        <translation>以各项总和中的最大者为准。</translation>
    </message>
    <message>
        <source>Verdicts</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Damage summed over the axes</source>
        <translation>各轴向损伤之和</translation>
    </message>
    <message>
        <source>Bolts: %1</source>
        <translation>螺栓：%1</translation>
    </message>
    <message>
        <source>Every 3σ stress is under the fatigue limit, so Steinberg finds no damage. The rarer peaks above 3σ are not counted.</source>
        <translation>所有 3σ 应力均低于疲劳极限，故 Steinberg 法得不出损伤。超过 3σ 的少量峰值未被计入。</translation>
    </message>
    <message>
        <source>Damage by bolt and axis</source>
        <translation>各螺栓各轴向的损伤</translation>
    </message>
    <message>
        <source>Bolts in vibration</source>
        <translation>螺栓振动疲劳</translation>
    </message>
    <message>
        <source>Each bolt&apos;s damage over the test axes, by Steinberg and Dirlik, with a verdict.</source>
        <translation>用 Steinberg 法和 Dirlik 法计算各螺栓在各试验轴向的损伤，并给出结论。</translation>
    </message>
    <message>
        <source>Mean frequency</source>
        <translation>平均频率</translation>
    </message>
    <message>
        <source>Exponential weight</source>
        <translation>指数项权重</translation>
    </message>
    <message>
        <source>Common term</source>
        <translation>公共项</translation>
    </message>
    <message>
        <source>Second Rayleigh width</source>
        <translation>第二瑞利项宽度</translation>
    </message>
    <message>
        <source>Its weight</source>
        <translation>其权重</translation>
    </message>
    <message>
        <source>Main Rayleigh weight</source>
        <translation>主瑞利项权重</translation>
    </message>
    <message>
        <source>Exponential width</source>
        <translation>指数项宽度</translation>
    </message>
    <message>
        <source>equal to 1.25·(γ₂ − D₃ − D₂·R)/D₁</source>
        <translation>等于 1.25·(γ₂ − D₃ − D₂·R)/D₁</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>概率密度</translation>
    </message>
    <message>
        <source>Weight of the narrow band</source>
        <translation>窄带项权重</translation>
    </message>
    <message>
        <source>the rest has zero amplitude</source>
        <translation>其余部分幅值为零</translation>
    </message>
    <message>
        <source>Weibull coefficient</source>
        <translation>威布尔系数</translation>
    </message>
    <message>
        <source>Weibull shape</source>
        <translation>威布尔形状参数</translation>
    </message>
    <message>
        <source>Weibull weight</source>
        <translation>威布尔项权重</translation>
    </message>
    <message>
        <source>γi = mi/√(m0·m2i)</source>
        <translation>γi = mi/√(m0·m2i)</translation>
    </message>
    <message>
        <source>Second moment of the ranges</source>
        <translation>变程的二阶矩</translation>
    </message>
    <message>
        <source>Third moment of the ranges</source>
        <translation>变程的三阶矩</translation>
    </message>
    <message>
        <source>First Rayleigh weight</source>
        <translation>第一瑞利项权重</translation>
    </message>
    <message>
        <source>Second Rayleigh weight</source>
        <translation>第二瑞利项权重</translation>
    </message>
    <message>
        <source>Half-normal weight</source>
        <translation>半正态项权重</translation>
    </message>
    <message>
        <source>Half-normal width</source>
        <translation>半正态项宽度</translation>
    </message>
    <message>
        <source>Third scale</source>
        <translation>第三尺度参数</translation>
    </message>
    <message>
        <source>First scale</source>
        <translation>第一尺度参数</translation>
    </message>
    <message>
        <source>Second scale</source>
        <translation>第二尺度参数</translation>
    </message>
    <message>
        <source>First weight</source>
        <translation>第一权重</translation>
    </message>
    <message>
        <source>Second weight</source>
        <translation>第二权重</translation>
    </message>
    <message>
        <source>Third weight</source>
        <translation>第三权重</translation>
    </message>
    <message>
        <source>Histories</source>
        <translation>时间历程数</translation>
    </message>
    <message>
        <source>Their time in all</source>
        <translation>总时长</translation>
    </message>
    <message>
        <source>Standard error of their mean damage</source>
        <translation>平均损伤的标准误差</translation>
    </message>
    <message>
        <source>Counted cycles per second</source>
        <translation>每秒计得的循环数</translation>
    </message>
    <message>
        <source>each row below is a bin, at the amplitude that does its damage</source>
        <translation>下表每行为一个区间，取产生同等损伤的幅值</translation>
    </message>
    <message>
        <source>68.3 % at σ, 27.1 % at 2σ, 4.33 % at 3σ</source>
        <translation>σ 占 68.3 %，2σ 占 27.1 %，3σ 占 4.33 %</translation>
    </message>
    <message>
        <source>Ray(σ)</source>
        <translation>Ray(σ)</translation>
    </message>
    <message>
        <source>the limit as γ₂ tends to 1</source>
        <translation>γ₂ 趋于 1 时的极限</translation>
    </message>
    <message>
        <source>Cycle rate</source>
        <translation>循环率</translation>
    </message>
    <message>
        <source>Factor on the narrow-band damage</source>
        <translation>窄带损伤的修正系数</translation>
    </message>
    <message>
        <source>Least factor</source>
        <translation>最小修正系数</translation>
    </message>
    <message>
        <source>Bandwidth parameter</source>
        <translation>带宽参数</translation>
    </message>
    <message>
        <source>Moment of order 2/k</source>
        <translation>2/k 阶谱矩</translation>
    </message>
    <message>
        <source>Moment of order 2/k + 2</source>
        <translation>2/k + 2 阶谱矩</translation>
    </message>
    <message>
        <source>S-N exponent</source>
        <translation>S-N 指数</translation>
    </message>
    <message>
        <source>Nominal amplitude for 10⁶ cycles</source>
        <translation>10⁶ 次循环的名义幅值</translation>
    </message>
    <message>
        <source>the S-N curve, with Kf and any mean</source>
        <translation>S-N 曲线，计入 Kf 及平均应力（如有）</translation>
    </message>
    <message>
        <source>Term %1: weight·(scale/S₆)ᵏ·Γ</source>
        <translation>第 %1 项：权重·(尺度/S₆)ᵏ·Γ</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Share of cycles</source>
        <translation>循环占比</translation>
    </message>
    <message>
        <source>N at the middle</source>
        <translation>中点处的 N</translation>
    </message>
    <message>
        <source>Integrated</source>
        <translation>积分值</translation>
    </message>
    <message>
        <source>No stress, so no damage</source>
        <translation>无应力，故无损伤</translation>
    </message>
    <message>
        <source>Amplitude density: %1</source>
        <translation>幅值概率密度：%1</translation>
    </message>
    <message>
        <source>%1. W(shape, scale) is Weibull&apos;s density, and Ray(s) = W(2, √2·s).</source>
        <translation>%1。W(形状, 尺度) 为威布尔概率密度，Ray(s) = W(2, √2·s)。</translation>
    </message>
    <message>
        <source>Damage by amplitude</source>
        <translation>损伤随幅值的分布</translation>
    </message>
    <message>
        <source>Share/N is the hand check of a band; Integrated is its exact damage per cycle. N is read for the nominal amplitude, with Kf and any mean.</source>
        <translation>“占比/N”用于手算校核各区间；“积分值”是该区间每循环损伤的精确值。N 按名义幅值查取，计入 Kf 及平均应力（如有）。</translation>
    </message>
    <message>
        <source>Damage rate</source>
        <translation>损伤率</translation>
    </message>
    <message>
        <source>Damage per cycle</source>
        <translation>每循环损伤</translation>
    </message>
    <message>
        <source>the sum of the last column above</source>
        <translation>上表最后一列之和</translation>
    </message>
    <message>
        <source>Damage per second</source>
        <translation>每秒损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s rule</source>
        <translation>Miner 法则</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>History</source>
        <translation>时间历程</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>物理量</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>应力</translation>
    </message>
    <message>
        <source>Acceleration</source>
        <translation>加速度</translation>
    </message>
    <message>
        <source>A stress gives a life. An acceleration gives a load spectrum.</source>
        <translation>由应力可得寿命，由加速度可得载荷谱。</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>In order. The times may be left out, and a sample rate given.</source>
        <translation>按顺序排列。可不给时间，而给出采样率。</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>采样率</translation>
    </message>
    <message>
        <source>For samples without times. The PSD and a life in seconds need one or the other.</source>
        <translation>用于不带时间的采样点。求 PSD 和以秒计的寿命时，二者须有其一。</translation>
    </message>
    <message>
        <source>Count half</source>
        <translation>按半循环计</translation>
    </message>
    <message>
        <source>Close on repeat</source>
        <translation>重复时闭合</translation>
    </message>
    <message>
        <source>For a block that repeats, they close in the next one.</source>
        <translation>对重复的载荷块，它们在下一块中闭合。</translation>
    </message>
    <message>
        <source>Welch window</source>
        <translation>Welch 窗长</translation>
    </message>
    <message>
        <source>Samples in each Hann window. Blank has one chosen; a longer one gives finer but noisier lines.</source>
        <translation>每个 Hann 窗的采样点数。留空则自动选取；窗越长，谱线越密，但噪声越大。</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>Count only</source>
        <translation>仅计数</translation>
    </message>
    <message>
        <source>From an S-N curve</source>
        <translation>按 S-N 曲线</translation>
    </message>
    <message>
        <source>Miner&apos;s sum over the counted cycles.</source>
        <translation>对所计循环求 Miner 累积损伤。</translation>
    </message>
    <message>
        <source>Unnotched and fully reversed.</source>
        <translation>无缺口、对称循环。</translation>
    </message>
    <message>
        <source>Kf</source>
        <translation>Kf</translation>
    </message>
    <message>
        <source>It multiplies the whole history, amplitudes and means.</source>
        <translation>与整个时间历程相乘，包括幅值和均值。</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>出处</translation>
    </message>
    <message>
        <source>The times have gaps, as when a logger is paused: %1 of them, %2 in all. They are left out of the duration, so that they do not lengthen the life.</source>
        <translation>时间有间断，像是记录仪曾暂停：共 %1 处，合计 %2。它们不计入时长，以免寿命偏长。</translation>
    </message>
    <message>
        <source>The time %1.</source>
        <translation>时间%1。</translation>
    </message>
    <message>
        <source>must rise from row to row</source>
        <translation>必须逐行递增</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>The times give %1 Hz, which is used in place of the typed sample rate.</source>
        <translation>由时间得到的采样率为 %1 Hz，以此代替输入的采样率。</translation>
    </message>
    <message>
        <source>The times are not evenly spaced, so there is no PSD.</source>
        <translation>时间间隔不均匀，故没有 PSD。</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>变程</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Cycles with this range or more</source>
        <translation>变程不小于该值的循环数</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>变程</translation>
    </message>
    <message>
        <source>Range and mean of the largest cycles</source>
        <translation>最大各循环的变程与均值</translation>
    </message>
    <message>
        <source>Range and mean</source>
        <translation>变程与均值</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>循环数</translation>
    </message>
    <message>
        <source>Every cycle</source>
        <translation>全部循环</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Counts by range</source>
        <translation>按变程计数</translation>
    </message>
    <message>
        <source>The damage is beyond the range of numbers. Check the history&apos;s unit.</source>
        <translation>损伤超出数值范围。请检查时间历程的单位。</translation>
    </message>
    <message>
        <source>Fatigue notch factor</source>
        <translation>疲劳缺口系数</translation>
    </message>
    <message>
        <source>Damage of the history</source>
        <translation>时间历程的损伤</translation>
    </message>
    <message>
        <source>Miner&apos;s rule, over the table of every cycle</source>
        <translation>Miner 法则，对全部循环表求和</translation>
    </message>
    <message>
        <source>Its duration</source>
        <translation>其持续时间</translation>
    </message>
    <message>
        <source>Life in repeats</source>
        <translation>寿命（重复次数）</translation>
    </message>
    <message>
        <source>The largest range does much of the damage. If the history repeats, close the cycles on repeat.</source>
        <translation>最大变程造成了很大一部分损伤。若时间历程重复出现，请选择“重复时闭合”。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>谱</translation>
    </message>
    <message>
        <source>Welch&apos;s PSD</source>
        <translation>Welch 法 PSD</translation>
    </message>
    <message>
        <source>RMS of the PSD</source>
        <translation>PSD 的 RMS</translation>
    </message>
    <message>
        <source>Add the PSD to the project</source>
        <translation>将 PSD 添加到项目</translation>
    </message>
    <message>
        <source>Welch&apos;s estimate from %1, with windows of %2 samples</source>
        <translation>由 %1 得到的 Welch 估计，窗长 %2 点</translation>
    </message>
    <message>
        <source>RMS about the mean</source>
        <translation>去均值 RMS</translation>
    </message>
    <message>
        <source>Kurtosis</source>
        <translation>峭度</translation>
    </message>
    <message>
        <source>Skewness</source>
        <translation>偏度</translation>
    </message>
    <message>
        <source>The history is far from Gaussian (kurtosis %1, skewness %2): a life from its PSD would not hold.</source>
        <translation>时间历程明显偏离高斯分布（峭度 %1，偏度 %2）：由其 PSD 求得的寿命不成立。</translation>
    </message>
    <message>
        <source>The history needs at least two samples.</source>
        <translation>时间历程至少需要两个采样点。</translation>
    </message>
    <message>
        <source>Rainflow count: %1</source>
        <translation>雨流计数：%1</translation>
    </message>
    <message>
        <source>By ASTM E1049, without binning. Source: %1</source>
        <translation>按 ASTM E1049，不分级。来源：%1</translation>
    </message>
    <message>
        <source>Closed cycles</source>
        <translation>闭合循环</translation>
    </message>
    <message>
        <source>Half cycles</source>
        <translation>半循环</translation>
    </message>
    <message>
        <source>Largest range</source>
        <translation>最大变程</translation>
    </message>
    <message>
        <source>The history</source>
        <translation>时间历程</translation>
    </message>
    <message>
        <source>Measured history</source>
        <translation>实测时间历程</translation>
    </message>
    <message>
        <source>Rainflow cycles, life and Welch PSD of a recorded stress or acceleration.</source>
        <translation>实测应力或加速度的雨流循环、寿命和 Welch 法 PSD。</translation>
    </message>
    <message>
        <source>The life by %1 was too long at the last rainflow count. A new count is on its way.</source>
        <translation>上一次雨流计数表明 %1 的寿命偏长。正在重新计数。</translation>
    </message>
    <message>
        <source>Formula&apos;s life over rainflow&apos;s</source>
        <translation>公式寿命与雨流法寿命之比</translation>
    </message>
    <message>
        <source>%1 finds no damage, but the rare peaks that rainflow counts do some.</source>
        <translation>%1 未得出损伤，但雨流法计入的罕见峰值会造成损伤。</translation>
    </message>
    <message>
        <source>Rainflow could not count the damage, so the narrow-band bound stands in for it. The life by %1 is %2 times that bound&apos;s, and may be too long.</source>
        <translation>雨流法未能计出损伤，因此以窄带上限代替。%1 的寿命是该上限所对应寿命的 %2 倍，可能偏长。</translation>
    </message>
    <message>
        <source>The life by %1 is too long for this spectrum: %2 times that of a rainflow count. Go by the count.</source>
        <translation>对这个谱，%1 的寿命偏长：是雨流计数寿命的 %2 倍。请以计数结果为准。</translation>
    </message>
    <message>
        <source>Life, rainflow</source>
        <translation>寿命（雨流法）</translation>
    </message>
    <message>
        <source>Life, rainflow, at least</source>
        <translation>寿命（雨流法下限）</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>标准误差</translation>
    </message>
    <message>
        <source>Check by rainflow</source>
        <translation>用雨流法校核</translation>
    </message>
    <message>
        <source>Simulated histories are counted by ASTM E1049, with their level crossings as a control variate.</source>
        <translation>模拟的时间历程按 ASTM E1049 计数，并以其穿级次数作为控制变量。</translation>
    </message>
    <message>
        <source>Damage by the formula</source>
        <translation>公式得出的损伤</translation>
    </message>
    <message>
        <source>Damage by the count</source>
        <translation>计数得出的损伤</translation>
    </message>
    <message>
        <source>the narrow-band bound</source>
        <translation>窄带上限</translation>
    </message>
    <message>
        <source>Half of its 95 % interval</source>
        <translation>其 95 % 区间的一半</translation>
    </message>
    <message>
        <source>Counts simulated histories, and warns if the formula&apos;s life is over 10 % too long.</source>
        <translation>对模拟的时间历程计数；公式寿命偏长超过 10 % 时给出警告。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>载荷</translation>
    </message>
    <message>
        <source>Stress from</source>
        <translation>应力来源</translation>
    </message>
    <message>
        <source>A stress PSD</source>
        <translation>应力 PSD</translation>
    </message>
    <message>
        <source>Load × modes</source>
        <translation>载荷 × 模态</translation>
    </message>
    <message>
        <source>Load × transfer</source>
        <translation>载荷 × 传递函数</translation>
    </message>
    <message>
        <source>Load × joint model</source>
        <translation>载荷 × 连接件模型</translation>
    </message>
    <message>
        <source>The nominal stress PSD at the hole: given, or a load PSD through a modal table or an imported transfer function.</source>
        <translation>孔处的名义应力 PSD：直接给定，或由载荷 PSD 经模态表或导入的传递函数求得。</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>振动环境</translation>
    </message>
    <message>
        <source>One spectrum</source>
        <translation>单一谱</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>任务剖面</translation>
    </message>
    <message>
        <source>A duty cycle sums the damage of several spectra, each for its own time.</source>
        <translation>任务剖面将多个谱按各自的作用时间累加损伤。</translation>
    </message>
    <message>
        <source>Stress PSD</source>
        <translation>应力 PSD</translation>
    </message>
    <message>
        <source>The nominal stress, without the notch.</source>
        <translation>名义应力，不含缺口影响。</translation>
    </message>
    <message>
        <source>Load PSD</source>
        <translation>载荷 PSD</translation>
    </message>
    <message>
        <source>The acceleration at the base.</source>
        <translation>基础处的加速度。</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>持续时间</translation>
    </message>
    <message>
        <source>The time to be survived, for a damage and a margin. It may be blank.</source>
        <translation>要求承受的时间，用于求损伤和裕度。可留空。</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>量级</translation>
    </message>
    <message>
        <source>A change of level for this row alone. It may be blank.</source>
        <translation>仅用于本行的量级变化。可留空。</translation>
    </message>
    <message>
        <source>Load spectra go through the structure; stress spectra count as they are.</source>
        <translation>载荷谱经结构传递后计入；应力谱直接计入。</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>结构</translation>
    </message>
    <message>
        <source>Hole or probe</source>
        <translation>孔或测点</translation>
    </message>
    <message>
        <source>Its row in the model&apos;s table of holes, with the probes counted on. Blank is the critical hole.</source>
        <translation>在模型孔表中的行号，测点接续编号。留空则取危险孔。</translation>
    </message>
    <message>
        <source>Damping ζ</source>
        <translation>阻尼比 ζ</translation>
    </message>
    <message>
        <source>damping ratio</source>
        <translation>阻尼比</translation>
    </message>
    <message>
        <source>The share of critical damping: 0.02, or 2 %, is Q = 25.</source>
        <translation>与临界阻尼之比：0.02 即 2 %，相当于 Q = 25。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>The mode&apos;s static nominal stress at the hole for 1 g, with its sign.</source>
        <translation>1 g 下该阶模态在孔处的静态名义应力，带正负号。</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模态</translation>
    </message>
    <message>
        <source>H(f) = Σ gain/(1 − r² + 2iζr), with r = f/fn.</source>
        <translation>H(f) = Σ 增益/(1 − r² + 2iζr)，其中 r = f/fn。</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>量值</translation>
    </message>
    <message>
        <source>Transfer function</source>
        <translation>传递函数</translation>
    </message>
    <message>
        <source>|H|, not its square: nominal stress per g, from a solver or a test.</source>
        <translation>|H|，而非其平方：每 g 的名义应力，取自求解器或试验。</translation>
    </message>
    <message>
        <source>Between points</source>
        <translation>点间插值</translation>
    </message>
    <message>
        <source>How |H| runs between the rows of the table.</source>
        <translation>|H| 在表中各行之间的插值方式。</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>细节</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>直接输入</translation>
    </message>
    <message>
        <source>From Kt and SSF</source>
        <translation>由 Kt 和 SSF 求得</translation>
    </message>
    <message>
        <source>From the joint model</source>
        <translation>取自连接件模型</translation>
    </message>
    <message>
        <source>The fatigue notch factor, which multiplies each nominal amplitude.</source>
        <translation>疲劳缺口系数，与每个名义幅值相乘。</translation>
    </message>
    <message>
        <source>Value of Kf</source>
        <translation>Kf 值</translation>
    </message>
    <message>
        <source>1 for plain material, or where the stress or the S-N curve has the notch in it.</source>
        <translation>无缺口材料，或应力、S-N 曲线已包含缺口影响时取 1。</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>缺口</translation>
    </message>
    <message>
        <source>The notch-factor analysis that gives Kf.</source>
        <translation>提供 Kf 的缺口系数分析。</translation>
    </message>
    <message>
        <source>The unnotched, fully reversed curve.</source>
        <translation>无缺口、对称循环的曲线。</translation>
    </message>
    <message>
        <source>Nominal mean</source>
        <translation>名义平均应力</translation>
    </message>
    <message>
        <source>The steady stress under the vibration; tension is positive.</source>
        <translation>振动所叠加的稳态应力；拉为正。</translation>
    </message>
    <message>
        <source>Kf on the mean too</source>
        <translation>平均应力也乘 Kf</translation>
    </message>
    <message>
        <source>The safer choice for a tensile mean. Clear it where yielding relaxes the mean at the notch.</source>
        <translation>平均应力为拉时，这样更安全。若屈服使缺口处平均应力松弛，可取消勾选。</translation>
    </message>
    <message>
        <source>Rainflow, simulated</source>
        <translation>雨流法（模拟）</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>The method behind the headline life. The Methods tab compares them all.</source>
        <translation>主要寿命结果所用的方法。“方法”页给出全部方法的对比。</translation>
    </message>
    <message>
        <source>Simulation&apos;s error</source>
        <translation>模拟的标准误差</translation>
    </message>
    <message>
        <source>The simulation runs until the damage is known this well.</source>
        <translation>模拟持续进行，直到损伤达到此精度。</translation>
    </message>
    <message>
        <source>Simulation&apos;s seed</source>
        <translation>模拟的随机种子</translation>
    </message>
    <message>
        <source>The same seed gives the same histories.</source>
        <translation>种子相同，则时间历程相同。</translation>
    </message>
    <message>
        <source>Miner&apos;s sum at failure. The classic value is 1.</source>
        <translation>破坏时的 Miner 累积损伤。经典取值为 1。</translation>
    </message>
    <message>
        <source>Scatter factor</source>
        <translation>分散系数</translation>
    </message>
    <message>
        <source>The life is divided by it. 1 gives the median life of a median S-N curve.</source>
        <translation>寿命将除以此系数。对中值 S-N 曲线，取 1 得到中值寿命。</translation>
    </message>
    <message>
        <source>Steinberg counts</source>
        <translation>Steinberg 计数依据</translation>
    </message>
    <message>
        <source>Zero crossings</source>
        <translation>穿零次数</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>The cycle rate of Steinberg&apos;s three bands. Peaks give the shorter life.</source>
        <translation>Steinberg 三区间法的循环率。按峰值计数得到的寿命较短。</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>试验</translation>
    </message>
    <message>
        <source>Test lives</source>
        <translation>试验寿命</translation>
    </message>
    <message>
        <source>Measured lives. Their mean is compared with the life before any factor.</source>
        <translation>实测寿命。其平均值与未计任何系数的寿命作比较。</translation>
    </message>
    <message>
        <source>Margin on life</source>
        <translation>寿命裕度</translation>
    </message>
    <message>
        <source>Margin, rainflow</source>
        <translation>裕度（雨流法）</translation>
    </message>
    <message>
        <source>There is no verdict: the rainflow count is too uncertain to tell a pass from a failure.</source>
        <translation>不作判定：雨流计数的不确定度太大，无法区分通过与不通过。</translation>
    </message>
    <message>
        <source>The verdict rests on the formula alone, as the check is switched off.</source>
        <translation>校核已关闭，判定仅依据公式。</translation>
    </message>
    <message>
        <source>Life, %1</source>
        <translation>寿命（%1）</translation>
    </message>
    <message>
        <source>RMS, most damaging</source>
        <translation>RMS（损伤最大者）</translation>
    </message>
    <message>
        <source>RMS stress</source>
        <translation>应力 RMS</translation>
    </message>
    <message>
        <source>Damage in %1</source>
        <translation>%1 内的损伤</translation>
    </message>
    <message>
        <source>The life and the margin include the scatter factor of %1. The damage does not.</source>
        <translation>寿命和裕度已计入分散系数 %1，损伤未计入。</translation>
    </message>
    <message>
        <source>Life in exposures</source>
        <translation>寿命（可承受次数）</translation>
    </message>
    <message>
        <source>Test mean</source>
        <translation>试验均值</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Error, unfactored</source>
        <translation>误差（不计系数）</translation>
    </message>
    <message>
        <source>Life before any factor</source>
        <translation>未计任何系数的寿命</translation>
    </message>
    <message>
        <source>Life in cycles</source>
        <translation>寿命（循环数）</translation>
    </message>
    <message>
        <source>Load Grms</source>
        <translation>载荷 Grms</translation>
    </message>
    <message>
        <source>Does not apply: needs a single slope</source>
        <translation>不适用：要求单一斜率</translation>
    </message>
    <message>
        <source>Out of range: %1</source>
        <translation>超出范围：%1</translation>
    </message>
    <message>
        <source>± %1 % at 95 %</source>
        <translation>± %1 %（置信度 95 %）</translation>
    </message>
    <message>
        <source>Unsafe on broad spectra</source>
        <translation>对宽带谱不安全</translation>
    </message>
    <message>
        <source>Unpublished</source>
        <translation>未发表</translation>
    </message>
    <message>
        <source>Negative weight</source>
        <translation>负权重</translation>
    </message>
    <message>
        <source>Against tests</source>
        <translation>与试验相比</translation>
    </message>
    <message>
        <source>Against rainflow</source>
        <translation>与雨流法相比</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Specimen</source>
        <translation>试件</translation>
    </message>
    <message>
        <source>Test life</source>
        <translation>试验寿命</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>预测值</translation>
    </message>
    <message>
        <source>Use rainflow</source>
        <translation>改用雨流法</translation>
    </message>
    <message>
        <source>Method table</source>
        <translation>方法表</translation>
    </message>
    <message>
        <source>All methods</source>
        <translation>全部方法</translation>
    </message>
    <message>
        <source>Damage by row of the duty cycle</source>
        <translation>任务剖面各行的损伤</translation>
    </message>
    <message>
        <source>Tests beside the prediction</source>
        <translation>试验与预测对比</translation>
    </message>
    <message>
        <source>Vibration life</source>
        <translation>振动寿命</translation>
    </message>
    <message>
        <source>Life under random vibration, from a load or stress PSD, by twelve spectral methods.</source>
        <translation>由载荷或应力 PSD，用十二种频域方法计算随机振动寿命。</translation>
    </message>
    <message>
        <source>Nominal amplitude</source>
        <translation>名义幅值</translation>
    </message>
    <message>
        <source>Fatigue limit</source>
        <translation>疲劳极限</translation>
    </message>
    <message>
        <source>Share of the cycles</source>
        <translation>循环占比</translation>
    </message>
    <message>
        <source>Share of the damage</source>
        <translation>损伤占比</translation>
    </message>
    <message>
        <source>Stress amplitude</source>
        <translation>应力幅值</translation>
    </message>
    <message>
        <source>Nominal, with Kf and the mean</source>
        <translation>名义值，计入 Kf 和平均应力</translation>
    </message>
    <message>
        <source>Nominal, with Kf</source>
        <translation>名义值，计入 Kf</translation>
    </message>
    <message>
        <source>Nominal stress</source>
        <translation>名义应力</translation>
    </message>
    <message>
        <source>Transfer and S-N</source>
        <translation>传递函数与 S-N</translation>
    </message>
    <message>
        <source>Response PSD, nominal stress</source>
        <translation>响应 PSD（名义应力）</translation>
    </message>
    <message>
        <source>Nominal stress PSD</source>
        <translation>名义应力 PSD</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>A simulated stretch of the stress</source>
        <translation>一段模拟的应力历程</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Life by method</source>
        <translation>各方法的寿命</translation>
    </message>
    <message>
        <source>“%1” has %2 holes and probes.</source>
        <translation>“%1”共有 %2 个孔和测点。</translation>
    </message>
    <message>
        <source>Kf can come from the joint model only when the stress does.</source>
        <translation>只有应力取自连接件模型时，Kf 才能取自该模型。</translation>
    </message>
    <message>
        <source>The transfer function needs at least two rows: import or paste it.</source>
        <translation>传递函数至少需要两行：请导入或粘贴。</translation>
    </message>
    <message>
        <source>The duty cycle has no rows: choose a spectrum and give its time.</source>
        <translation>任务剖面为空：请选择一个谱并给出其时间。</translation>
    </message>
    <message>
        <source>under %1, %2</source>
        <translation>在 %1 下，%2</translation>
    </message>
    <message>
        <source>“%1” is an acceleration, which needs modes or a transfer function to give a stress.</source>
        <translation>“%1”是加速度，需要模态或传递函数才能得到应力。</translation>
    </message>
    <message>
        <source>%1 is out of range: %2. Choose another method.</source>
        <translation>%1 超出适用范围：%2。请选择其他方法。</translation>
    </message>
    <message>
        <source>%1 does not apply: %2. Choose another method.</source>
        <translation>%1 不适用：%2。请选择其他方法。</translation>
    </message>
    <message>
        <source>%1 is out of range: %2.</source>
        <translation>%1 超出范围：%2。</translation>
    </message>
    <message>
        <source>The life by %1 is doubtful: its density has a negative weight (%2). Other methods are not affected.</source>
        <translation>%1给出的寿命存疑：其概率密度含负权重（%2）。其他方法不受影响。</translation>
    </message>
    <message>
        <source>%1 do not apply: they need a single-slope S-N curve.</source>
        <translation>%1 不适用：这些方法要求单一斜率的 S-N 曲线。</translation>
    </message>
    <message>
        <source>%1 finds no damage, but Dirlik does.</source>
        <translation>%1 得不出损伤，而 Dirlik 法得出了损伤。</translation>
    </message>
    <message>
        <source>%1 gives %2 times Dirlik&apos;s life, more than a factor of 1.5 apart.</source>
        <translation>%1 给出的寿命是 Dirlik 法的 %2 倍，两者相差超过 1.5 倍。</translation>
    </message>
    <message>
        <source>Wang&apos;s model as printed is not safe on broad spectra: it has given up to 9.7 times the rainflow life.</source>
        <translation>按原文所印的 Wang 模型对宽带谱不安全：其结果曾高达雨流法寿命的 9.7 倍。</translation>
    </message>
    <message>
        <source>The adjusted Wang model is JointLife&apos;s own, unpublished, and not safe on broad spectra either.</source>
        <translation>修正的 Wang 模型由 JointLife 自行提出，未经发表，对宽带谱同样不安全。</translation>
    </message>
    <message>
        <source>In the joint model, %1 has another S-N curve than this one.</source>
        <translation>在连接件模型中，%1 所用的 S-N 曲线与此处不同。</translation>
    </message>
    <message>
        <source>Kf is below 1, which makes the notch stronger than plain material.</source>
        <translation>Kf 小于 1，意味着缺口比无缺口材料还强。</translation>
    </message>
    <message>
        <source>The mean at the notch (%1) is over the curve&apos;s amplitude for 10⁴ cycles (%2). This rule knows no strength: check the mean against it.</source>
        <translation>缺口处的平均应力（%1）超过了曲线在 10⁴ 次循环时的幅值（%2）。此修正方法不考虑强度：请对照强度校核平均应力。</translation>
    </message>
    <message>
        <source>No credit is taken for a compressive mean.</source>
        <translation>不计压缩平均应力的有利作用。</translation>
    </message>
    <message>
        <source>The mean plus 3σ at the notch (%1) exceeds the strength (%2).</source>
        <translation>缺口处平均应力加 3σ（%1）超过了强度（%2）。</translation>
    </message>
    <message>
        <source>No simulated cycle did any damage. The life is too long for rainflow to find: use a spectral method.</source>
        <translation>模拟的循环均未产生损伤。寿命过长，雨流法无法求出：请改用频域方法。</translation>
    </message>
    <message>
        <source>The simulation stopped at its limit of samples, with a standard error of %1 %.</source>
        <translation>模拟达到采样点数上限而停止，标准误差为 %1 %。</translation>
    </message>
    <message>
        <source>The transfer function covers %1 to %2 Hz, but the load %3 to %4 Hz. The load outside it is left out, which lengthens the life.</source>
        <translation>传递函数覆盖 %1 至 %2 Hz，而载荷为 %3 至 %4 Hz。范围之外的载荷未计入，寿命因此偏长。</translation>
    </message>
    <message>
        <source>The peak at %1 Hz has one row within its half-power band, too few to resolve it.</source>
        <translation>%1 Hz 处的峰在半功率带内只有一行数据，不足以分辨该峰。</translation>
    </message>
    <message>
        <source>The mode at %1 Hz has %2 % of critical damping. For %3 %, enter %4.</source>
        <translation>%1 Hz 的模态的阻尼为临界阻尼的 %2 %。若要表示 %3 %，请输入 %4。</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>From nominal amplitude to life</source>
        <translation>从名义幅值到寿命</translation>
    </message>
    <message>
        <source>The curve is entered with S, for a nominal amplitude Sn.</source>
        <translation>对名义幅值 Sn，用 S 查曲线。</translation>
    </message>
    <message>
        <source>Mean at the notch</source>
        <translation>缺口处平均应力</translation>
    </message>
    <message>
        <source>No damage up to</source>
        <translation>无损伤的上限</translation>
    </message>
    <message>
        <source>where S reaches the fatigue limit</source>
        <translation>S 达到疲劳极限处</translation>
    </message>
    <message>
        <source>Load at fn</source>
        <translation>fn 处的载荷</translation>
    </message>
    <message>
        <source>RMS by Miles</source>
        <translation>Miles 公式的 RMS</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>来源：%1</translation>
    </message>
    <message>
        <source>Response to %1</source>
        <translation>对 %1 的响应</translation>
    </message>
    <message>
        <source>Load level</source>
        <translation>载荷级</translation>
    </message>
    <message>
        <source>%1 lines from %2 to %3 Hz</source>
        <translation>%1 条谱线，%2 至 %3 Hz</translation>
    </message>
    <message>
        <source>Static gain of the modes left out</source>
        <translation>略去模态的静态增益</translation>
    </message>
    <message>
        <source>r = f/fn</source>
        <translation>r = f/fn</translation>
    </message>
    <message>
        <source>Hand check of one mode&apos;s RMS</source>
        <translation>单阶模态 RMS 的手算校核</translation>
    </message>
    <message>
        <source>Miles; exact for one mode under a wide flat load</source>
        <translation>Miles 公式；对宽带平直载荷下的单阶模态是精确的</translation>
    </message>
    <message>
        <source>Moments of the stress under %1</source>
        <translation>%1 下应力的谱矩</translation>
    </message>
    <message>
        <source>Time under %1</source>
        <translation>%1 的作用时间</translation>
    </message>
    <message>
        <source>Mean damage per second</source>
        <translation>每秒平均损伤</translation>
    </message>
    <message>
        <source>Mean test life</source>
        <translation>平均试验寿命</translation>
    </message>
    <message>
        <source>Amplitude density</source>
        <translation>幅值概率密度</translation>
    </message>
    <message>
        <source>Amplitude densities</source>
        <translation>幅值概率密度</translation>
    </message>
    <message>
        <source>Residue</source>
        <translation>残余循环</translation>
    </message>
    <message>
        <source>PSD lines</source>
        <translation>PSD 谱线</translation>
    </message>
    <message>
        <source>Rainflow life, lower 95 % bound</source>
        <translation>雨流寿命，95 % 下限</translation>
    </message>
    <message>
        <source>Rainflow life, upper 95 % bound</source>
        <translation>雨流寿命，95 % 上限</translation>
    </message>
    <message>
        <source>a is the size of the tones&apos; sum, over all their phases, and σr the random&apos;s RMS</source>
        <translation>a 为各正弦分量之和在所有相位下的大小，σr 为随机部分的均方根</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>Tones on the random</source>
        <translation>叠加在随机上的正弦</translation>
    </message>
    <message>
        <source>Sines that are added to the load, such as a rotor&apos;s. The method is then Rice&apos;s, or rainflow.</source>
        <translation>叠加到载荷上的正弦，如旋翼的分量。此时采用 Rice 法或雨流法。</translation>
    </message>
    <message>
        <source>Kurtosis of the stress</source>
        <translation>应力的峭度</translation>
    </message>
    <message>
        <source>3 is Gaussian. A load&apos;s own reaches the stress only in bursts that outlast the mode&apos;s ringing.</source>
        <translation>3 为高斯分布。载荷的峭度只有在突发段长于模态余振时才会传到应力。</translation>
    </message>
    <message>
        <source>Its peaks come</source>
        <translation>峰值的出现方式</translation>
    </message>
    <message>
        <source>In bursts</source>
        <translation>成段突发</translation>
    </message>
    <message>
        <source>Evenly spread</source>
        <translation>均匀分布</translation>
    </message>
    <message>
        <source>A variance that drifts slowly, or Winterstein&apos;s cubic of a Gaussian.</source>
        <translation>方差缓慢漂移，或高斯过程的 Winterstein 三次变换。</translation>
    </message>
    <message>
        <source>Rice, for tones</source>
        <translation>Rice，用于正弦加随机</translation>
    </message>
    <message>
        <source>Ratio to %1</source>
        <translation>与 %1 之比</translation>
    </message>
    <message>
        <source>With tones the method is Rice&apos;s: the others know only a PSD.</source>
        <translation>有正弦分量时采用 Rice 法：其他方法只适用于 PSD。</translation>
    </message>
    <message>
        <source>The transfer function does not reach the tone at %1 Hz.</source>
        <translation>传递函数未覆盖 %1 Hz 的正弦分量。</translation>
    </message>
    <message>
        <source>Kurtosis alone does not fix the damage, and the rainflow check rests on the same assumed form. Where a record exists, count it.</source>
        <translation>仅凭峭度不能确定损伤，雨流校核也基于同一假定形式。如有实测记录，请直接计数。</translation>
    </message>
    <message>
        <source>The tones&apos; phases are taken as unrelated. Harmonics of one rotor keep theirs, which may do more damage or less.</source>
        <translation>假定各正弦分量的相位互不相关。同一旋翼的谐波相位固定，损伤可能更大或更小。</translation>
    </message>
    <message>
        <source>Tones</source>
        <translation>正弦分量</translation>
    </message>
    <message>
        <source>Each adds a²·fⁱ/2 to the moment of order i.</source>
        <translation>每个分量使 i 阶矩增加 a²·fⁱ/2。</translation>
    </message>
    <message>
        <source>Stress amplitude a</source>
        <translation>应力幅值 a</translation>
    </message>
    <message>
        <source>Below, each Gaussian amplitude S has the life of what it becomes.</source>
        <translation>以下每个高斯幅值 S 取其变换后的寿命。</translation>
    </message>
    <message>
        <source>Shape of the variance&apos;s gamma density</source>
        <translation>方差伽马分布的形状参数</translation>
    </message>
    <message>
        <source>Winterstein&apos;s coefficient</source>
        <translation>Winterstein 系数</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅值</translation>
    </message>
    <message>
        <source>The random is</source>
        <translation>随机部分</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>高斯</translation>
    </message>
    <message>
        <source>With tones</source>
        <translation>叠加正弦</translation>
    </message>
    <message>
        <source>Of high kurtosis</source>
        <translation>高峭度</translation>
    </message>
    <message>
        <source>Sines may stand on it, or its peaks be higher than a Gaussian&apos;s.</source>
        <translation>其上可叠加正弦，或其峰值高于高斯分布。</translation>
    </message>
    <message>
        <source>Tones are accelerations, and need modes or a transfer function.</source>
        <translation>正弦分量是加速度，需要模态或传递函数。</translation>
    </message>
    <message>
        <source>Range, up to</source>
        <translation>范围，不超过</translation>
    </message>
    <message>
        <source>Upward crossings</source>
        <translation>向上穿越次数</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Cycles by range and mean</source>
        <translation>按范围和均值统计的循环</translation>
    </message>
    <message>
        <source>Level crossings</source>
        <translation>穿级计数</translation>
    </message>
    <message>
        <source>Bolt %1</source>
        <translation>螺栓 %1</translation>
    </message>
    <message>
        <source>Bolt %1, along %2</source>
        <translation>螺栓 %1，沿 %2</translation>
    </message>
    <message>
        <source>Preparation of the record</source>
        <translation>记录的预处理</translation>
    </message>
    <message>
        <source>In this order.</source>
        <translation>按此顺序。</translation>
    </message>
    <message>
        <source>The sample is missing. Under Gaps, choose to bridge or to skip such samples.</source>
        <translation>该采样点缺失。请在“缺口”中选择桥接或跳过此类采样点。</translation>
    </message>
    <message>
        <source>This needs times or a sample rate.</source>
        <translation>这需要时间列或采样率。</translation>
    </message>
    <message>
        <source>Samples recorded</source>
        <translation>记录的采样点数</translation>
    </message>
    <message>
        <source>Cropped from</source>
        <translation>截取起点</translation>
    </message>
    <message>
        <source>Cropped to</source>
        <translation>截取终点</translation>
    </message>
    <message>
        <source>Samples kept</source>
        <translation>保留的采样点数</translation>
    </message>
    <message>
        <source>The crop leaves out the largest range, of %1.</source>
        <translation>截取略去了最大的变程 %1。</translation>
    </message>
    <message>
        <source>The gaps are longer than the record, so skip them.</source>
        <translation>缺口比记录还长，请改为跳过。</translation>
    </message>
    <message>
        <source>Samples bridged by straight lines</source>
        <translation>以直线桥接的采样点数</translation>
    </message>
    <message>
        <source>Samples skipped</source>
        <translation>跳过的采样点数</translation>
    </message>
    <message>
        <source>%1 % of the samples are missing. Their time is left out of the duration, and any peak among them is lost.</source>
        <translation>%1 % 的采样点缺失。其时间不计入持续时间，其中的峰值均已丢失。</translation>
    </message>
    <message>
        <source>Offset removed</source>
        <translation>去除的偏置</translation>
    </message>
    <message>
        <source>This needs an even sample rate. Under Gaps, bridge or skip any jumps in the times.</source>
        <translation>这需要均匀的采样率。请在“缺口”中桥接或跳过时间上的跳变。</translation>
    </message>
    <message>
        <source>Drift removed, from end to end</source>
        <translation>去除的漂移（首尾之差）</translation>
    </message>
    <message>
        <source>The straight line of least squares</source>
        <translation>最小二乘直线</translation>
    </message>
    <message>
        <source>The low-pass corner must lie above the high-pass one.</source>
        <translation>低通截止频率必须高于高通截止频率。</translation>
    </message>
    <message>
        <source>Low-pass corner</source>
        <translation>低通截止频率</translation>
    </message>
    <message>
        <source>High-pass corner</source>
        <translation>高通截止频率</translation>
    </message>
    <message>
        <source>Butterworth&apos;s of the fourth order, forward and back</source>
        <translation>四阶巴特沃斯滤波器，正反各一次</translation>
    </message>
    <message>
        <source>Share of the RMS that it leaves</source>
        <translation>滤波后保留的均方根比例</translation>
    </message>
    <message>
        <source>The filter takes out %1 % of the RMS. Unless that was noise, the life is too long.</source>
        <translation>滤波去掉了 %1 % 的均方根。除非那是噪声，否则寿命偏长。</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>预处理</translation>
    </message>
    <message>
        <source>Crop from</source>
        <translation>截取自</translation>
    </message>
    <message>
        <source>Earlier samples are left out. Blank starts at the first.</source>
        <translation>更早的采样点略去。留空则从第一个开始。</translation>
    </message>
    <message>
        <source>Crop to</source>
        <translation>截取至</translation>
    </message>
    <message>
        <source>Later samples are left out. Blank ends at the last.</source>
        <translation>更晚的采样点略去。留空则到最后一个为止。</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>缺口</translation>
    </message>
    <message>
        <source>Leave as they are</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>桥接</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Missing samples and jumps in the times. A bridge is a straight line, and a skip joins the two sides.</source>
        <translation>缺失的采样点和时间上的跳变。桥接用直线连接，跳过则将两侧直接相接。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>去除</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The offset</source>
        <translation>偏置</translation>
    </message>
    <message>
        <source>Offset and drift</source>
        <translation>偏置和漂移</translation>
    </message>
    <message>
        <source>For a gauge that was not zeroed, or that wandered. A real mean stress goes too.</source>
        <translation>用于未调零或有漂移的应变片。真实的平均应力也会被去除。</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>高通</translation>
    </message>
    <message>
        <source>Takes out what is slower, and the mean. At its corner half the amplitude is left.</source>
        <translation>去除更慢的成分和均值。在截止频率处幅值剩一半。</translation>
    </message>
    <message>
        <source>Low-pass</source>
        <translation>低通</translation>
    </message>
    <message>
        <source>Takes out what is faster. At its corner half the amplitude is left.</source>
        <translation>去除更快的成分。在截止频率处幅值剩一半。</translation>
    </message>
    <message>
        <source>The record&apos;s mean was taken out, so the mean-stress rule does not see it.</source>
        <translation>记录的均值已被去除，平均应力修正不会计入它。</translation>
    </message>
    <message>
        <source>There are over %1 cycles, so those within 0.2 % in range are held as one, at the greatest range and mean among them.</source>
        <translation>循环数超过 %1，因此变程相差 0.2 % 以内的循环合并为一个，取其中最大的变程和均值。</translation>
    </message>
    <message>
        <source>with the preload of %1</source>
        <translation>含 %1 的预紧力</translation>
    </message>
    <message>
        <source>Kf is %1 here, but %2 in “%3”.</source>
        <translation>此处 Kf 为 %1，而“%3”中为 %2。</translation>
    </message>
    <message>
        <source>Take it from there</source>
        <translation>取用该值</translation>
    </message>
    <message>
        <source>It gives the modes, and their gains at a hole, a bolt or a hot spot.</source>
        <translation>它给出模态，以及孔、螺栓或热点处的增益。</translation>
    </message>
    <message>
        <source>This takes the largest range from %1 to %2. Unless that was the gauge&apos;s own error, the life is too long.</source>
        <translation>此步骤使最大变程由 %1 变为 %2。除非这是传感器自身的误差，否则寿命偏长。</translation>
    </message>
    <message>
        <source>Amplitudes, counted and predicted</source>
        <translation>幅值：计数与预测</translation>
    </message>
    <message>
        <source>Nothing was counted. The narrow-band damage, which a count cannot exceed, stands in for it.</source>
        <translation>未作计数。以计数结果不会超过的窄带损伤代替。</translation>
    </message>
</context>
<context>
    <name>window</name>
    <message>
        <source>README.md</source>
        <translation>README.md</translation>
    </message>
    <message>
        <source>Excel</source>
        <translation>Excel</translation>
    </message>
    <message>
        <source>JointLife</source>
        <translation>JointLife</translation>
    </message>
    <message>
        <source>The language changes at the next start.
语言设置将在下次启动时生效。</source>
        <translation>The language changes at the next start.
语言设置将在下次启动时生效。</translation>
    </message>
</context>
<context>
    <name>words</name>
    <message>
        <source>cycles</source>
        <translation>次</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>文献</translation>
    </message>
    <message>
        <source>second-hand</source>
        <translation>转引</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>未经证实</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>输入值</translation>
    </message>
    <message>
        <source>start</source>
        <translation>起始端</translation>
    </message>
    <message>
        <source>end</source>
        <translation>末端</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左侧</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右侧</translation>
    </message>
    <message>
        <source>clamped</source>
        <translation>固支</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>简支</translation>
    </message>
    <message>
        <source>free</source>
        <translation>自由</translation>
    </message>
    <message>
        <source>top</source>
        <translation>顶面</translation>
    </message>
    <message>
        <source>bottom</source>
        <translation>底面</translation>
    </message>
    <message>
        <source>over</source>
        <translation>高于</translation>
    </message>
    <message>
        <source>under</source>
        <translation>低于</translation>
    </message>
    <message>
        <source>hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>preload</source>
        <translation>预紧力</translation>
    </message>
    <message>
        <source>thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>gross</source>
        <translation>毛截面</translation>
    </message>
    <message>
        <source>net</source>
        <translation>净截面</translation>
    </message>
    <message>
        <source>bearing</source>
        <translation>挤压</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>实测</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>picked</source>
        <translation>拾取点</translation>
    </message>
    <message>
        <source>finite</source>
        <translation>有限值</translation>
    </message>
    <message>
        <source>pitch/(W·t·E)</source>
        <translation>排距/(W·t·E)</translation>
    </message>
    <message>
        <source>C·R + gap</source>
        <translation>C·R + 间隙</translation>
    </message>
    <message>
        <source>Share/N</source>
        <translation>占比/N</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>. </source>
        <translation>。</translation>
    </message>
    <message>
        <source> and </source>
        <translation> 且</translation>
    </message>
    <message>
        <source> or </source>
        <translation> 或 </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>.</source>
        <translation>。</translation>
    </message>
    <message>
        <source>Σ F_{x′} where x′ &gt; 0</source>
        <translation>Σ F_{x′}，取 x′ &gt; 0</translation>
    </message>
    <message>
        <source>Σ F_{y′} where y′ &gt; 0</source>
        <translation>Σ F_{y′}，取 y′ &gt; 0</translation>
    </message>
    <message>
        <source>RMS of K_{tm}·H_{m} ± K_{tb}·H_{b} ± K_{tbr}·H_{br}</source>
        <translation>K_{tm}·H_{m} ± K_{tb}·H_{b} ± K_{tbr}·H_{br} 的均方根</translation>
    </message>
    <message>
        <source>Σ gain/(1 − r^{2} + 2iζr) + static gain</source>
        <translation>Σ 增益/(1 − r^{2} + 2iζr) + 静态增益</translation>
    </message>
    <message>
        <source>Σ gain/(1 − r^{2} + 2iζr)</source>
        <translation>Σ 增益/(1 − r^{2} + 2iζr)</translation>
    </message>
    <message>
        <source>|gain|·√(π·f_{n}·G_{load}/(4ζ))</source>
        <translation>|增益|·√(π·f_{n}·G_{load}/(4ζ))</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>RMS of H_{m} ± H_{b}</source>
        <translation>H_{m} ± H_{b} 的均方根</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>估算</translation>
    </message>
    <message>
        <source>modulus</source>
        <translation>弹性模量</translation>
    </message>
    <message>
        <source>poisson</source>
        <translation>泊松比</translation>
    </message>
    <message>
        <source>density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>slow</source>
        <translation>慢</translation>
    </message>
    <message>
        <source>fast</source>
        <translation>快</translation>
    </message>
    <message>
        <source>fracture</source>
        <translation>断裂</translation>
    </message>
    <message>
        <source>less</source>
        <translation>更少</translation>
    </message>
</context>
<context>
    <name>workbooks</name>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation>工作簿已损坏或不完整。</translation>
    </message>
    <message>
        <source>A sheet of the workbook unpacks to over %1 MB.</source>
        <translation>工作簿中有工作表解压后超过 %1 MB。</translation>
    </message>
    <message>
        <source>#FORMULA without a saved value</source>
        <translation>#FORMULA 没有已保存的值</translation>
    </message>
    <message>
        <source>The cell %1 lies beyond column %2.</source>
        <translation>单元格 %1 超出了第 %2 列。</translation>
    </message>
    <message>
        <source>The number format %1 gives no known unit, so the stored values were read.</source>
        <translation>数字格式 %1 未给出已知单位，因此读取的是存储值。</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>This is no .xlsx workbook with cells in it.</source>
        <translation>这不是含有单元格的 .xlsx 工作簿。</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>无法生成工作簿：%1</translation>
    </message>
</context>
</TS>
